using System.Collections.Concurrent;

namespace ListSets.Tests;

internal static class Laws
{
    private static readonly HashState[] HashStarts =
        [HashState.Whole, HashState.Bounded(4), HashState.Bounded(64)];

    private static readonly ConcurrentDictionary<FieldsShape, (PartsComparison<object>, Hasher<object>)> Compiled = [];

    /// <summary>Checks equality and hash over groups: values are equal exactly when they are in one group.</summary>
    public static void Equality<T>(params T[][] groups)
        where T : IEquatable<T>
    {
        foreach ((T x, T y, int sign) in Pairs(groups))
        {
            Assert.Equal(sign == 0, x.Equals(y));
            Assert.Equal(sign == 0, x.Equals((object)y));
            Assert.True(sign != 0 || x.GetHashCode() == y.GetHashCode(), $"{x} and {y} hash differently");
            Assert.False(x.Equals(null));
        }
    }

    /// <summary>
    /// Checks the default order, and the sets built on it, over groups of equal values given in ascending order.
    /// </summary>
    public static void Ascending<T>(params T[][] groups)
    {
        Shape shape = DefaultOrder<T>.Shape;
        Hasher<T> hash = Kernel<T>.Default.Hash.Of;
        foreach ((T x, T y, int sign) in Pairs(groups))
        {
            Assert.Equal(sign, Math.Sign(ListSet<T>.Empty.Comparer.Compare(x, y)));
            Assert.Equal(sign, Math.Sign(shape.Boxed.Compare(x, y, 0)));
            foreach (HashState start in sign == 0 ? HashStarts : [])
            {
                Assert.Equal(hash(start, x), hash(start, y));
                Assert.Equal(shape.Boxed.Hash(start, x), shape.Boxed.Hash(start, y));
            }

            bool areExact = x?.GetType() == shape.Type && y?.GetType() == shape.Type;
            if (areExact && shape.WithoutSubclasses is FieldsShape fields)
                EveryRouteAgrees(fields, x, y, sign);
        }
        Equality([.. groups.Select(group => group.Select(ListSet<T>.Empty.Add).ToArray())]);
        ListSet<T> all = Enumerable.Reverse(groups).SelectMany(group => group).ToListSet();
        Assert.True(groups.Select(group => group[0]).SequenceEqual(all));
    }

    // The shape itself may have used generated code. These are the compiled and the boxed route.
    private static void EveryRouteAgrees(FieldsShape shape, object x, object y, int sign)
    {
        (PartsComparison<object> compiled, Hasher<object> compiledHash) = Compiled.GetOrAdd(shape, Compile);
        Assert.Equal((sign, sign), (Math.Sign(compiled(x, y, 0)), Math.Sign(shape.CompareParts(x, y, 0))));
        foreach (HashState start in sign == 0 ? HashStarts : [])
        {
            Assert.Equal(compiledHash(start, x), compiledHash(start, y));
            Assert.Equal(shape.HashParts(start, x), shape.HashParts(start, y));
        }
    }

    private static (PartsComparison<object>, Hasher<object>) Compile(FieldsShape shape) => (
        (PartsComparison<object>)ShapeCompiler.Order(shape, typeof(object)),
        (Hasher<object>)ShapeCompiler.Hash(shape, typeof(object)));

    private static IEnumerable<(T, T, int)> Pairs<T>(T[][] groups) =>
        from left in groups.Index()
        from right in groups.Index()
        from x in left.Item
        from y in right.Item
        select (x, y, left.Index.CompareTo(right.Index));
}
