using System.Numerics;

namespace ListSets.Tests;

/// <summary>
/// Every kernel against <see cref="SortedSet{T}"/>, at lengths around each vector width and each threshold.
/// </summary>
public class KernelModelTests
{
    private static readonly int[] Lengths = [0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 32, 33, 49, 65, 129, 300];

    [Fact]
    public void Bytes() => Integers<byte>();

    [Fact]
    public void SignedBytes() => Integers<sbyte>();

    [Fact]
    public void Shorts() => Integers<short>();

    [Fact]
    public void UnsignedShorts() => Integers<ushort>();

    [Fact]
    public void Ints() => Integers<int>();

    [Fact]
    public void UnsignedInts() => Integers<uint>();

    [Fact]
    public void Longs() => Integers<long>();

    [Fact]
    public void UnsignedLongs() => Integers<ulong>();

    [Fact]
    public void Doubles() => Check(random => random.Next(8) switch
    {
        0 => double.NaN,
        1 => -0.0,
        2 => 0.0,
        _ => random.NextDouble() - 0.5,
    });

    [Fact]
    public void Strings() =>
        Check(
            random => random.Next(30) == 0 ? null : random.GetString("aB\0\u00AD\uFFFF", random.Next(12)),
            model: StringComparer.Ordinal);

    [Fact]
    public void Tuples() => Check(
        random => (random.Next(9), random.GetString("aB\0", 3)),
        model: Comparer<(int, string)>.Create(
            (x, y) => x.Item1 != y.Item1 ? x.Item1 - y.Item1 : string.CompareOrdinal(x.Item2, y.Item2)));

    [Fact]
    public void ACoarseDescendingComparerKeepsTheFirstCopy()
    {
        var byTens = Comparer<int>.Create((x, y) => (y / 10) - (x / 10));
        Check(random => random.Next(2000), byTens, byTens);
    }

    [Theory]
    [InlineData(1, 63)]
    [InlineData(5000, 3)]
    [InlineData(5000, 12)]
    [InlineData(5000, 40)]
    [InlineData(70_000, 63)]
    public void LongInputsSortWhateverTheirRange(int length, int bits)
    {
        var random = new Random(bits);
        long[] items = [.. Enumerable.Range(0, length).Select(_ => (random.NextInt64() >> (63 - bits)) - 5)];
        long[] clustered = [long.MinValue, .. items, long.MaxValue];
        int[] narrow = [.. items.Select(item => (int)item)];
        Assert.True(items.Distinct().Order().SequenceEqual(items.ToListSet()));
        Assert.True(clustered.Distinct().Order().SequenceEqual(clustered.ToListSet()));
        Assert.True(narrow.Distinct().Order().SequenceEqual(narrow.ToListSet()));
    }

    [Theory]
    [InlineData("", "0123456789abcdef")]
    [InlineData("https://", "ab/")]
    [InlineData("", "\0\u00FE\u00FF\u0100\u01FF\uD83D\uFFFF")]
    [InlineData("\u4E00", "a\u4E00\u4E01\u9FA5")]
    public void LongInputsOfStringsSortAndKeepTheFirstCopy(string prefix, string alphabet)
    {
        var random = new Random(1);
        foreach (int length in new[] { 65, 128, 129, 5000 })
        {
            string[] items =
            [
                .. Enumerable.Range(0, length)
                    .Select(_ => new string(prefix + random.GetString(alphabet, random.Next(12)))),
            ];
            string[][] inputs = [items, [.. items, null, ""], [prefix[..(prefix.Length / 2)] + "~", .. items]];
            foreach (string[] input in inputs)
            {
                Assert.True(
                    input.Distinct()
                        .Order(StringComparer.Ordinal)
                        .SequenceEqual(input.ToListSet(), ReferenceEqualityComparer.Instance));
            }
        }
    }

    private static void Integers<T>()
        where T : IBinaryInteger<T>, IMinMaxValue<T>
    {
        T[] extremes =
        [
            T.MinValue, T.MinValue + T.One, T.Zero, T.AllBitsSet, T.MaxValue - T.One, T.MaxValue,
            (T.MaxValue >> 1) + T.One,
        ];
        Check(
            random => random.Next(4) == 0
                ? extremes[random.Next(extremes.Length)]
                : T.CreateTruncating(random.NextInt64(long.MinValue, long.MaxValue)));
    }

    private static void Check<T>(Func<Random, T> draw, IComparer<T> comparer = null, IComparer<T> model = null)
    {
        var random = new Random(1);
        foreach ((int leftLength, int rightLength) in Combinatorics.CrossProduct(Lengths, Lengths))
        {
            T[] pool = [.. Enumerable.Range(0, 1 + leftLength + rightLength).Select(_ => draw(random))];
            T[] left = random.GetItems(pool, leftLength);
            T[] right = random.GetItems(random.Next(4) == 0 && leftLength > 0 ? left : pool, rightLength);
            Compare(left.ToListSet(comparer), right.ToListSet(comparer), Model(left), Model(right), right);
        }

        SortedSet<T> Model(T[] items)
        {
            var set = new SortedSet<T>(model);
            Array.ForEach(items, item => set.Add(item));
            return set;
        }
    }

    private static void Compare<T>(ListSet<T> a, ListSet<T> b, SortedSet<T> x, SortedSet<T> y, T[] unsorted)
    {
        Same(x, a);
        T[] leftOnly = [.. x.Where(item => !y.Contains(item))], rightOnly = [.. y.Where(item => !x.Contains(item))];
        foreach (IEnumerable<T> other in new IEnumerable<T>[] { b, unsorted })
        {
            Same(x.Concat(rightOnly).Order(x.Comparer), a.Union(other));
            Same(x.Where(y.Contains), a.Intersect(other));
            Same(leftOnly, a.Subtract(other));
            Same(leftOnly.Concat(rightOnly).Order(x.Comparer), a.SymmetricExcept(other));
            Assert.Equal(
                (
                    x.IsSubsetOf(y),
                    x.IsProperSubsetOf(y),
                    x.IsSupersetOf(y),
                    x.IsProperSupersetOf(y),
                    x.Overlaps(y),
                    x.SetEquals(y)),
                (
                    a.IsSubsetOf(other),
                    a.IsProperSubsetOf(other),
                    a.IsSupersetOf(other),
                    a.IsProperSupersetOf(other),
                    a.Overlaps(other),
                    a.SetEquals(other)));
        }

        Assert.Equal((true, false), ((a & b).IsSubsetOf(b), (a - b).Overlaps(b)));
        Assert.Equal(a | b | (a ^ b), ListSet.UnionAll([a, unsorted, a ^ b]));

        T[] sorted = [.. x];
        Assert.True(unsorted.All(item => Array.BinarySearch(sorted, item, x.Comparer) == a.IndexOf(item)));

        void Same(IEnumerable<T> expected, ListSet<T> actual)
        {
            T[] elements = [.. expected];
            Assert.True(elements.SequenceEqual(actual), $"{a} with {b} gave {actual}");
            Assert.Equal(elements.SequenceEqual(a), ReferenceEquals(a, actual));
        }
    }
}
