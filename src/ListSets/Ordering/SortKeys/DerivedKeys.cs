namespace ListSets;

// The orders that borrow the sort key of something that they take from each value.
internal sealed partial class ComponentShape<T, TTuple> : IHasSortKey<T>
{
    public SortKey<T>? SortKey => new KeyOrder<T, TTuple>(components, Comparer<TTuple>.Default).SortKey;
}

internal sealed partial class KeyOrder<T, TKey> : IHasSortKey<T>
{
    public SortKey<T>? SortKey =>
        SortKey<TKey>.For(_keys) is SortKey<TKey> key ? new SelectedKey(_selector, key) : null;

    /// <summary>The sort key of each element's key.</summary>
    private sealed class SelectedKey(Func<T, TKey> selector, SortKey<TKey> inner) : SortKey<T>
    {
        public override bool IsExact => inner.IsExact;

        public override bool TryFill(ReadOnlySpan<T> items, Span<ulong> keys)
        {
            using var selected = new Scratch<TKey>(items.Length);
            for (int i = 0; i < items.Length; i++)
            {
                if (items[i] is null)
                    return false;
                selected.Span[i] = selector(items[i]);
            }
            return inner.TryFill(selected.Span, keys);
        }
    }
}

internal sealed partial class HashOrder<T> : IHasSortKey<T>
{
    public SortKey<T> SortKey => new HashKey(this);

    private sealed class HashKey(HashOrder<T> order) : SortKey<T>
    {
        public override bool TryFill(ReadOnlySpan<T> items, Span<ulong> keys)
        {
            for (int i = 0; i < items.Length; i++)
                keys[i] = ScalarKey<int>.Of(order.GetHashCode(items[i]));
            return true;
        }
    }
}
