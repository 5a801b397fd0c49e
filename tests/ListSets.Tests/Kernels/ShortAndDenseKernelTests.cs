using System.Runtime.CompilerServices;

namespace ListSets.Tests;

/// <summary>The paths for a handful of elements and for dense integers, against LINQ.</summary>
public class ShortAndDenseKernelTests
{
    [Property(MaxTest = 1000)]
    public void ShortSetsKeepTheCopiesThatLinqDoes(int seed)
    {
        var random = new Random(seed);
        Check(() => random.Next(-20, 20), item => item);
        Check(() => (uint)random.Next(-9, 9), item => item);
        Check(() => new string((char)('a' + random.Next(40)), 1), RuntimeHelpers.GetHashCode);

        void Check<T, TIdentity>(Func<T> draw, Func<T, TIdentity> identity)
        {
            T[] left = Draw(), right = Draw(), third = Draw();
            ListSet<T> a = left.ToListSet(), b = right.Select(item => item).ToListSet();
            Same(left.Distinct(), a);
            Same(left.Union(right), a | b);
            Same(left.Intersect(right), a & b);
            Same(left.Except(right), a - b);
            Same(left.Except(right).Concat(right.Except(left)), a ^ b);
            Same(left.Union(right).Union(third), ListSet.UnionAll<T>([a, right, third.ToListSet()]));
            Same(left.Intersect(right), a.Partition(right.Contains).matching);
            Same(left.Except(right), a.Partition(right.Contains).rest);
            Assert.Equal(left.Intersect(right).Count(), a.IntersectCount(b));
            Assert.Equal((left.All(right.Contains), left.Any(right.Contains)), (a.IsSubsetOf(b), a.Overlaps(b)));

            T[] Draw() => [.. Enumerable.Range(0, random.Next(1 << random.Next(1, 8))).Select(_ => draw())];

            void Same(IEnumerable<T> expected, ListSet<T> actual) =>
                Assert.Equal(expected.Order(actual.Comparer).Select(identity), actual.Select(identity));
        }
    }

    [Fact]
    public void AResultThatIsAnOperandIsThatOperand()
    {
        ListSet<string> some = ["a", "b"];
        Assert.Same(some, ListSet<string>.Empty | some);
        Assert.Same(some, some | ["a"]);
        Assert.NotSame(some, ListSet.Create(new string('a', 1)) | some);
    }

    [Property(MaxTest = 200)]
    public void DenseIntegersSortAndUniteAtEitherEndOfTheirType(int seed)
    {
        var random = new Random(seed);
        int range = random.Next(1, 20_000);
        Check(offset => offset - (range / 2));
        Check(offset => int.MaxValue - offset);
        Check(offset => (offset % 2 == 0 ? int.MaxValue : int.MinValue) ^ offset);
        Check(offset => uint.MaxValue - (uint)offset);
        Check(offset => long.MinValue + offset);
        Check(offset => (ulong)long.MaxValue + (ulong)(offset - (range / 2)));
        Check(offset => (DayOfWeek)offset);

        void Check<T>(Func<int, T> at)
        {
            T[] items = [.. Enumerable.Range(0, random.Next(1000)).Select(_ => at(random.Next(range)))];
            T[] expected = [.. items.Distinct().Order()];
            Assert.True(expected.SequenceEqual(items.ToListSet()));
            Assert.True(expected.SequenceEqual(ListSet.UnionAll(items.Chunk(50).Select(part => part.ToListSet()))));
        }
    }
}
