namespace ListSets;

/// <summary>The sort key of a tuple, record or nullable: the keys of its leading fields, side by side.</summary>
/// <param name="keyOf">Gives a value's key.</param>
/// <param name="isExact">Whether the key holds every field in full.</param>
internal sealed class FieldsKey<T>(Func<T, ulong> keyOf, bool isExact) : SortKey<T>
{
    // A record of a derived type is ordered by that type's name, and not by these fields.
    private readonly bool _mayBeDerived = DefaultOrder<T>.Shape is RunTimeShape;

    public override bool IsExact => isExact;

    public override bool TryFill(ReadOnlySpan<T> items, Span<ulong> keys)
    {
        for (int i = 0; i < items.Length; i++)
        {
            if (_mayBeDerived && items[i] is T item && item.GetType() != typeof(T))
                return false;
            keys[i] = keyOf(items[i]);
        }
        return true;
    }
}
