using System.Collections;

namespace ListSets;

/// <summary>A tuple, item by item.</summary>
internal sealed class TupleShape(Type type) : FieldsShape(type)
{
    public override Shape[] Parts { get; } = Array.ConvertAll(type.GenericTypeArguments, Of);

    // A ValueTuple compares its items as their declared types, and a Tuple as objects.
    public override bool IsNatural => Parts.All(item => item.IsNatural && (Type.IsValueType || AgreesAsObject(item)));

    public override bool IsLeftToDotNet => IsNatural && !(HasTypedCode && Array.Exists(Parts, MayBeLargeAndShared));

    public override bool HasPlainHash =>
        Type.IsValueType && Parts.All(item => item.HasPlainHash && ScalarHash.IsOwn(item.Type));

    // A tuple shows a comparer its items in turn, which reaches them with no reflection.
    public override int CompareParts(object x, object y, int depth) =>
        ((IStructuralComparable)x).CompareTo(y, new ItemComparer(Parts, depth));

    public override HashState HashParts(HashState state, object value)
    {
        var hasher = new ItemHasher(Parts) { State = state };
        _ = ((IStructuralComparable)value).CompareTo(value, hasher);
        return hasher.State;
    }

    private static bool MayBeLargeAndShared(Shape item) =>
        item.Type.IsValueType ? !item.IsLeftToDotNet : !OwnHash.IsBuiltIn(item.Type);

    private static bool AgreesAsObject(Shape item) => item switch
    {
        ComparableShape comparable => comparable.IsOrderedAsObject,
        NullableShape => AgreesAsObject(item.Parts[0]),
        _ => true,
    };

    private sealed class ItemComparer(Shape[] items, int depth) : IComparer
    {
        private int _next;

        public int Compare(object? x, object? y) => items[_next++].Boxed.Compare(x, y, depth);
    }

    // A long tuple's own structural hash skips its first items, so this poses as a comparer too.
    private sealed class ItemHasher(Shape[] items) : IComparer
    {
        private int _next;

        public HashState State { get; set; }

        public int Compare(object? x, object? y)
        {
            State = items[_next++].Boxed.Hash(State, x);
            return 0;
        }
    }
}
