using System.Collections;

namespace ListSets;

/// <summary>A tuple, item by item.</summary>
internal sealed class TupleShape(Type type, Shape[] items) : Shape(type)
{
    public override Shape[] Parts => items;

    // A ValueTuple compares its items as their declared types, and a Tuple as objects.
    public override bool IsNatural => items.All(item => item.IsNatural && (Type.IsValueType || AgreesAsObject(item)));

    public override bool OwnHashAgrees => Type.IsValueType && items.All(item => item.OwnHashAgrees);

    protected override int CompareValues(object x, object y) =>
        ((IStructuralComparable)x).CompareTo(y, new ItemComparer(items));

    protected override int HashValue(object value)
    {
        var hasher = new ItemHasher(items);
        _ = ((IStructuralComparable)value).CompareTo(value, hasher);
        return hasher.Hash;
    }

    private static bool AgreesAsObject(Shape item) => item switch
    {
        ComparableShape comparable => comparable.IsOrderedAsObject,
        NullableShape => AgreesAsObject(item.Parts[0]),
        _ => true,
    };

    // A tuple shows a comparer its items in turn, which reaches them with no reflection.
    private sealed class ItemComparer(Shape[] items) : IComparer
    {
        private int _next;

        public int Compare(object? x, object? y) => items[_next++].Compare(x, y);
    }

    // A long tuple's own structural hash skips its first items, so this poses as a comparer too.
    private sealed class ItemHasher(Shape[] items) : IComparer
    {
        private int _next;

        public int Hash { get; private set; }

        public int Compare(object? x, object? y)
        {
            Hash = Hashing.Mix(Hash, items[_next++].Hash(x));
            return 0;
        }
    }
}
