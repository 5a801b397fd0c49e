namespace ListSets.Tests;

internal static class Laws
{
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
        Comparison<T> compiled = ShapeCompiler.CompileOrder<T>(DefaultOrder<T>.Shape);
        Func<T, int> compiledHash = ShapeCompiler.CompileHash<T>(DefaultOrder<T>.Shape);
        foreach ((T x, T y, int sign) in Pairs(groups))
        {
            Assert.Equal(sign, Math.Sign(compiled(x, y)));
            Assert.True(sign != 0 || compiledHash(x) == compiledHash(y));
            Assert.Equal(sign, Math.Sign(ListSet<T>.Empty.Comparer.Compare(x, y)));
            Assert.Equal(sign, Math.Sign(DefaultOrder<T>.Shape.Compare(x, y)));
            Assert.True(sign != 0 || DefaultOrder<T>.Shape.Hash(x) == DefaultOrder<T>.Shape.Hash(y));
        }
        Equality([.. groups.Select(group => group.Select(ListSet<T>.Empty.Add).ToArray())]);
        ListSet<T> all = Enumerable.Reverse(groups).SelectMany(group => group).ToListSet();
        Assert.True(groups.Select(group => group[0]).SequenceEqual(all));
    }

    private static IEnumerable<(T, T, int)> Pairs<T>(T[][] groups) =>
        from left in groups.Index()
        from right in groups.Index()
        from x in left.Item
        from y in right.Item
        select (x, y, left.Index.CompareTo(right.Index));
}
