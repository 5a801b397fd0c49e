namespace ListSets.Tests;

/// <summary>The stated costs, as counts of comparisons and bytes.</summary>
public class CostTests
{
    private const int N = 1 << 14;
    private const int LogN = 14;
    private const int SetOverhead = 72;

    private readonly CountingComparer _comparer = new();

    public static TheoryData<string> Shapes => ["sorted", "reversed", "organ pipe", "all equal", "sawtooth", "random"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void SetifyAndTheBuilderAreNeverQuadratic(string shape)
    {
        int[] items = Shaped(shape);
        ListSet<int>.Builder builder = ListSet.CreateBuilder(_comparer);
        Assert.InRange(Comparisons(() => items.ToListSet(_comparer)), N - 1, N * (LogN + 3));
        Assert.InRange(Comparisons(() => items.Count(builder.Add)), N - 1, N * 2 * LogN);
        Assert.Equal(items.ToListSet(_comparer), builder.ToImmutable());
    }

    [Fact]
    public void SortedInputIsLinear()
    {
        Assert.Equal(N - 1, Comparisons(() => Shaped("sorted").ToListSet(_comparer)));
        Assert.InRange(Comparisons(() => Shaped("sorted").Select(i => i / 2).ToListSet(_comparer)), N, 2 * N);
        Assert.InRange(Comparisons(() => Shaped("all equal").ToListSet(_comparer)), N, 2 * N);
    }

    [Fact]
    public void UnionAllOfManySmallSetsIsNotQuadratic()
    {
        ListSet<int>[] sets =
            [.. Enumerable.Range(0, 100_000).Select(i => ListSet.Create(_comparer, i * 7919 % 100_000, -i))];
        Assert.InRange(Comparisons(() => ListSet.UnionAll(sets)), 200_000, 200_000 * 21);
        Assert.Equal(199_999, ListSet.UnionAll(sets).Count);
    }

    [Fact]
    public void UnionAllOfAFewLargeSetsMergesThemPairwise()
    {
        ListSet<int>[] sets =
            [.. Enumerable.Range(0, 8).Select(k => Probe.Range(1000).Image(i => (8 * i) + k, _comparer))];
        Assert.InRange(Comparisons(() => ListSet.UnionAll([.. sets, []])), 8000, (3 * 8000) + 100);
        Assert.Same(sets[0], ListSet.UnionAll([sets[0], []]));
    }

    [Fact]
    public void LopsidedOperationsSearchRatherThanScan()
    {
        ListSet<int> many = Enumerable.Range(0, 1_000_000).ToListSet(_comparer);
        ListSet<int> few = Enumerable.Range(0, 10).Select(i => i * i * 11_111).ToListSet(_comparer);
        Func<object>[] operations =
        [
            () => few & many, () => many & few, () => few | many, () => many | few, () => few - many, () => many - few,
            () => few.IsSubsetOf(many), () => many.IsSupersetOf(few), () => many.Overlaps(few),
            () => few.Overlaps(many),
        ];
        Assert.All(operations, operation => Assert.InRange(Comparisons(operation), 1, 10 * 22));
        Assert.Equal(Comparisons(operations[0]), Comparisons(operations[1]));
        Assert.InRange(
            Comparisons(() => many & ListSet.Create(_comparer, [.. Enumerable.Range(999_000, 100)])), 1, 100 * 22);
    }

    [Fact]
    public void ASearchCostsTheLogarithmOfTheGapNotOfTheWhole()
    {
        ListSet<int> many = Probe.Range(N).WithComparer(_comparer), every16th = many.Filter(i => i % 16 == 7);
        Assert.InRange(Comparisons(() => every16th & many), every16th.Count, every16th.Count * 7);
        Assert.InRange(Comparisons(() => every16th.IsSubsetOf(many)), every16th.Count, every16th.Count * 7);
    }

    [Fact]
    public void AGallopingMergeKeepsTheLeftCopyAndTheRightRegions()
    {
        IComparer<int> byTens = ListSet.OrderBy((int i) => i / 10);
        ListSet<int> many = Probe.Range(100).Image(i => 10 * i, byTens), few = ListSet.Create(byTens, 15, 5000);
        Assert.Equal("{10} {15} {5000}", $"{many & few} {few & many} {few - many}");
        Assert.Equal((10, 15), ((many | few)[1], (few | many)[1]));
    }

    [Fact]
    public void ALoneElementIsNeverShownToACustomComparer() =>
        Assert.Equal(
            "{a}", ListSet.Create(Comparer<string>.Create((_, _) => throw new TimeoutException()), "a").ToString());

    [Fact]
    public void WorkingSpaceIsNoLargerThanTheLargestResult()
    {
        Assert.Equal(
            (3, 3, 8, 8),
            (
                Keep.Both.Capacity(3, 5),
                Keep.LeftOnly.Capacity(3, 5),
                Keep.Union.Capacity(3, 5),
                Keep.EitherAlone.Capacity(3, 5)));
        Assert.Throws<OverflowException>(() => Keep.Union.Capacity(int.MaxValue, 1));
    }

    [Fact]
    public void BalancedMergesAreLinearAndSeparateRangesConstant()
    {
        ListSet<int> evens = Probe.Range(N).Image(i => 2 * i, _comparer);
        ListSet<int> odds = evens.Image(i => i + 1, _comparer);
        ListSet<int> far = evens.Image(i => i + (4 * N), _comparer);
        Assert.InRange(Comparisons(() => evens | odds), N, (2 * N) + 2);
        Assert.InRange(Comparisons(() => evens.Overlaps(odds)), N, 2 * N);
        ListSet<int> allButLast = evens.Remove(evens.Max);
        Assert.InRange(Comparisons(() => allButLast.IsSubsetOf(evens)), 1, N + 64);
        Assert.InRange(Comparisons(() => (evens | far, far | evens, evens & evens)), 1, 4);
    }

    [Theory]
    [InlineData(10, 10)]
    [InlineData(10_000, 10_000)]
    [InlineData(100, 10_000)]
    public void AMergeAllocatesItsResultAndASubsetTestNothing(int n, int m)
    {
        ListSet<int> a = Probe.Range(n).Image(i => 2 * i), b = Probe.Range(m).Image(i => 3 * i);
        Func<ListSet<int>>[] merges = [() => a | b, () => a & b, () => a - b, () => b - a, () => a ^ b];
        foreach (Func<ListSet<int>> merge in merges)
            Assert.InRange(Probe.AllocatedBy(() => merge()) - (4 * merge().Count), 0, SetOverhead);

        Assert.Equal(0, Probe.AllocatedBy(() =>
            _ = a.IsSubsetOf(b) | a.IsProperSubsetOf(b) | b.IsSupersetOf(a) | b.IsProperSupersetOf(a)
                | a.Overlaps(b) | a.SetEquals(b)));
    }

    [Fact]
    public void ASetOfIntsTakesFourBytesEach()
    {
        int[] items = Shaped("reversed");
        List<int> list = [.. items];
        Assert.InRange(Probe.AllocatedBy(() => items.ToListSet()), 4 * N, (4 * N) + SetOverhead);
        Assert.Equal(items.ToListSet(), list.ToListSet());
    }

    private static int[] Shaped(string shape) => [.. Enumerable.Range(0, N).Select(i => shape switch
    {
        "sorted" => i,
        "reversed" => -i,
        "organ pipe" => Math.Min(i, N - i),
        "all equal" => 0,
        "sawtooth" => i % 100,
        _ => i * 1_000_000_007,
    })];

    private long Comparisons(Func<object> operation)
    {
        _comparer.Calls = 0;
        operation();
        return _comparer.Calls;
    }
}
