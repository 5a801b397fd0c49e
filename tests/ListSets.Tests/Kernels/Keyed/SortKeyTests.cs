namespace ListSets.Tests;

// Keys that tie still sort correctly, only slowly, so no model test would notice.
public class SortKeyTests
{
    [Theory]
    [InlineData("ab", 8)]
    [InlineData("a\u00FE\u00FF\u4E00\u4E01\uFFFF", 2)]
    public void PackedKeysTellShortStringsApartInOrder(string alphabet, int length) =>
        AssertRising([.. Words(alphabet, length).Select(word => "a shared prefix " + word)]);

    [Fact]
    public void SoDoThoseThatIgnoreCase() => AssertRising(
        [.. Words("aB_", 8).Select((word, i) => (i % 2 == 0 ? "a shared prefix" : "A SHARED PREFIX") + word)],
        StringComparer.OrdinalIgnoreCase);

    [Fact]
    public void NoCharacterBeyondAsciiIsAmongAsciiWhenCaseIsIgnored() => Assert.DoesNotContain(
        Enumerable.Range(0x80, 0x10000 - 0x80),
        code => StringComparer.OrdinalIgnoreCase.Compare($"{(char)code}", "\u007F") <= 0);

    [Fact]
    public void OtherKeysTellTheirValuesApart()
    {
        AssertRising([double.NaN, double.NegativeInfinity, -1, -double.Epsilon, 0, 1, double.PositiveInfinity]);
        AssertRising([Guid.Empty, new Guid(0, 0, 1, new byte[8]), new Guid(-1, 0, 0, new byte[8])]);
        AssertRising([(-1, 5), (0, -5), (0, -4)]);
        AssertRising([(1, "b"), (2, "a"), (2, "b")]);
        AssertRising<(short, int)?>([null, (short.MinValue, int.MinValue), (0, 0)]);
        AssertRising([new { X = 1, Y = 'b' }, new { X = 2, Y = 'a' }, new { X = 2, Y = 'b' }]);
        AssertRising([new Point(1, 2), new Point(2, 0)]);
        AssertRising(["z", "aa"], ListSet.OrderBy((string text) => text.Length));
    }

    [Fact]
    public void KeysAtTheirEdges()
    {
        double[] nans = [double.NaN, -double.NaN, BitConverter.Int64BitsToDouble(long.MaxValue)];
        Assert.All(nans, nan => Assert.Equal(0UL, ScalarKey<double>.Of(nan)));
        AssertRising<byte>([0, 255]);
        AssertRising<ushort>([0, 65_535]);
        AssertRising([(0, -1L << 40), (0, 0L), (0, 1L << 40)]);
        AssertRising(["Bb", "ba"]);

        Assert.Equal(
            (true, false, false), (IsExact<(int, int)>(), IsExact<(int, long)>(), IsExact<ValueTuple<string>>()));
        Assert.Null(SortKey<(decimal, int)>.For(ListSet<(decimal, int)>.DefaultComparer));
        Assert.Null(SortKey<Tuple<decimal>>.For(ListSet<Tuple<decimal>>.DefaultComparer));
        Assert.Null(SortKey<(int, Uri)>.For(ListSet<(int, Uri)>.DefaultComparer));

        static bool IsExact<T>() => SortKey<T>.For(ListSet<T>.DefaultComparer).IsExact;
    }

    [Fact]
    public void ASortByKeysComparesOnlyTies()
    {
        int calls = 0;
        IComparer<string> order = ListSet.OrderBy((string text) => ++calls > 0 ? text : null);
        string[] items = [.. Enumerable.Range(0, 4000).Select(i => $"{i % 2}/a/long/path/{i * 7919 % 4000}")];
        Assert.Equal(4000, items.ToListSet(order).Count);
        Assert.InRange(calls, 4000, 3 * 4000);
    }

    [Fact]
    public void ExactKeysNeedNoComparisonEvenForRepeats()
    {
        int calls = 0;
        IComparer<int> order = ListSet.OrderBy((int i) => ++calls > 0 ? long.MaxValue - i : 0);
        int[] items = [0, 1, .. Enumerable.Range(0, 4000).Select(i => i * 7919 % 2000)];
        Assert.Equal(2000, items.ToListSet(order).Count);
        Assert.InRange(calls, items.Length, items.Length + 2);
    }

    [Fact]
    public void TypesThatOrderAsIntegersBorrowTheirKernels()
    {
        Assert.IsType<IntegerKernel<int, int>>(Kernel<int>.Default);
        Assert.IsType<IntegerKernel<uint, uint>>(Kernel<uint>.Default);
        Assert.IsType<IntegerKernel<ulong, ulong>>(Kernel<ulong>.Default);
        Assert.IsType<IntegerKernel<DayOfWeek, int>>(Kernel<DayOfWeek>.Default);
        Assert.IsType<IntegerKernel<DateOnly, int>>(Kernel<DateOnly>.Default);
        Assert.IsType<IntegerKernel<TimeOnly, long>>(Kernel<TimeOnly>.Default);
        Assert.IsType<IntegerKernel<TimeSpan, long>>(Kernel<TimeSpan>.Default);
        Assert.IsType<ExactKeyKernel<double>>(Kernel<double>.Default);
    }

    private static IEnumerable<string> Words(string alphabet, int length) =>
        Combinatorics.CartesianPower(alphabet, length).Select(letters => string.Concat(letters));

    private static void AssertRising<T>(T[] ascending, IComparer<T> comparer = null)
    {
        ulong[] keys = new ulong[ascending.Length];
        Assert.True(SortKey<T>.For(comparer ?? ListSet<T>.DefaultComparer).TryFill(ascending, keys));
        Assert.Equal(keys.Distinct().Order(), keys);
    }

    private readonly record struct Cell<T>(T Row, T Column);

#pragma warning disable CA1852 // An unsealed record takes another route.
    private record Point(int X, int Y);
#pragma warning restore CA1852
}
