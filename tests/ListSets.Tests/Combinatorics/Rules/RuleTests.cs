using System.Numerics;
using System.Runtime.CompilerServices;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

public class RuleTests
{
    private const int Long = 100_000;

    private static readonly string[][] Options = [["linen", "wool"], ["red", "blue"], ["S", "XL"]];

    [Fact]
    public void EqualAmountsAreMatchedByPosition()
    {
        var matches = Subsets([40m, 25, 40, 15, 25, 60, 35, 20])
            .Constrain(0m, (sum, amount) => sum + amount, accept: sum => sum == 80, prune: sum => sum > 80);
        Assert.Equal((8, "Subsets of 8 items, constrained"), ((int)matches.Count, matches.ToString()));
        Assert.Equal(matches.ToString(), matches.Constrain(0, (_, _) => 0, _ => true).ToString());
    }

    [Fact]
    public void TheSlotsAreShownInTheOrderGiven()
    {
        var shirts = CrossProduct(Options);
        Assert.Equal(6, shirts.Constrain([2, 0, 2], row => row is not ["XL", "linen", "XL"]).Count);
        Assert.Equal(8, shirts.Constrain([], row => row.IsEmpty).Count);
        Assert.Empty(shirts.Constrain([], _ => false).Constrain([1], _ => true).Prune(_ => false));
    }

    [Fact]
    public void PruneIsNotAskedOfTheSeedAndAStateMayBeNull()
    {
        var onlyEmpty = Subsets("ab").Constrain<string>(null, (_, _) => null, _ => true, prune: _ => true);
        Assert.Empty(Assert.Single(onlyEmpty));
    }

    [Fact]
    public void PrefixesMerge()
    {
        ListSet<int> forty = Probe.Range(40), twelve = Probe.Range(12);
        int[] repeats = [.. forty.Select(i => i % 3)];
        Check(forty.AllSubsets(), 40);
        Check(forty.AllNonEmptySubsets(), 80);
        Check(Subsets(forty, 5, 20), 40 * 20);
        Check(Combinations(forty, 20), 40 * 20);
        Check(CombinationsWithRepetition(forty, 20), 40 * 20);
        Check(CartesianPower(forty, 20), 40 * 20);
        Check(Permutations(twelve), 6 << 12);
        Check(Permutations(Probe.Range(70), 3), 70 * 70 * 40);
        Check(Derangements(twelve), 6 << 12);
        Check(Groupings(Probe.Range(18), 2), 1 << 16);
        Check(DistinctSubsets(repeats), 40);
        Check(DistinctPermutations(repeats), 3 * 15 * 15 * 15);

        static void Check<TRow>(SpanFamily<int, TRow> family, int mostSteps)
        {
            int steps = 0;
            Assert.Equal(family.Count, family.Constrain(0, (_, _) => 0 * steps++, _ => true).Count);
            Assert.InRange(steps, 1, mostSteps);
        }
    }

    [Fact]
    public void StatesOf64BitsStayApart()
    {
        // The two halves of each state are equal, so .NET's hash of every one is 0.
        var masks = Subsets(Probe.Range(12).Select(bit => 0x1_0000_0001L << bit));
        Assert.Equal(2048, masks.Constrain(0L, (all, mask) => all | mask, all => all % 2 == 1).Count);
        Assert.Equal(2048, masks.Constrain(0UL, (all, mask) => all | (ulong)mask, all => all % 2 == 1).Count);
    }

    [Fact]
    public void MoreItemsThanAWordHoldsMergeToo()
    {
        // The orders in which no item moves by more than one are counted by the Fibonacci numbers.
        var nearby = Permutations(Probe.Range(200))
            .Constrain(0, (slot, item) => Math.Abs(item - slot) <= 1 ? slot + 1 : -1, _ => true, slot => slot < 0);
        BigInteger expected = Probe.Range(200).Fold((A: BigInteger.One, B: BigInteger.One), (f, _) => (f.B, f.A + f.B)).A;
        Assert.Equal(expected, nearby.Count);
    }

    [Property(MaxTest = 60)]
    public void ASetOfPositionsAgreesWithItsModel(int seed)
    {
        var random = new Random(seed);
        int[] order = [.. Probe.Range(random.Next(60, 270)).OrderBy(p => p + random.Next(1 + (seed & 127)))];
        PositionSet set = default;
        HashSet<int> model = [];
        foreach (int position in order)
        {
            (set, _) = (set.With(position), model.Add(position));
            int from = random.Next(order.Length + 70);
            Assert.Equal(Enumerable.Range(from, 999).First(p => !model.Contains(p)), set.FirstAbsentFrom(from));
            Assert.Equal(model.Count(p => p >= from), set.CountFrom(from));

            PositionSet twin = model.OrderDescending().Aggregate(default(PositionSet), (all, p) => all.With(p));
            Assert.True(twin.Equals(set) && twin.GetHashCode() == set.GetHashCode() && !set.Equals(set.With(400)));
        }
    }

    [Fact]
    public void AHundredThousandSlotsNeedNoDeepStack() => Assert.Null(Probe.OnSmallStack(() =>
    {
        var bits = CartesianPower([0, 1], Long);
        var oneBit = bits.Constrain(0, (ones, bit) => ones + bit, ones => ones == 1, ones => ones > 1)
            .Constrain([0, Long - 1], ends => ends is [0, 0]);
        Assert.Equal((Long - 2, 77), ((int)oneBit.Count, (int)oneBit.RankOf(oneBit[77])));
        Assert.Equal(Long - 3, oneBit.Prune(_ => false).ElementAt(1).IndexOf(1));

        Assert.Equal(Long, bits.Prune(row => row[^1] == 0).Single().Sum());
        Assert.Equal(Long - 1, Permutations(Probe.Range(Long)).Prune(_ => false).First()[^1]);
    }));

    [Fact]
    public void AValueThatRepeatsDoesNotMakeASearchExponential()
    {
        var even = Subsets([.. new string('a', 60), 'b']).Constrain(0, (size, _) => 1 - size, size => size == 0);
        Assert.Equal(-1, even.RankOf([.. new string('a', 30), 'b']));
        Assert.True(even.Contains([.. new string('a', 29), 'b']));
    }

    [Fact]
    public void PruneIsLazyAndReadsABoundThatTheLoopTightens()
    {
        int bound = int.MaxValue, asked = 0;
        IEnumerable<ImmutableArray<int>> rows = Permutations([3, 1, 2], 2)
            .Prune(row => ++asked > 0 && row.ToArray().Sum() >= bound);
        Assert.Equal(0, asked);
        Assert.Equal([4, 3], rows.Select(row => bound = row.Sum()).ToArray());
    }

    [Fact]
    public void ADelegateThatThrowsLeavesNothingBehind()
    {
        var shirts = CrossProduct(Options).Constrain([0], row => row is ["wool"]);
        Assert.Throws<IOException>(() => shirts.Constrain(0, (_, _) => throw new IOException(), _ => true));
        Assert.Throws<IOException>(() => shirts.Constrain([1], _ => throw new IOException()));
        Assert.Throws<IOException>(() => shirts.Prune(_ => throw new IOException()).ToList());
        Assert.Equal((4, 2), (shirts.Prune(_ => false).Count(), shirts.Constrain([1], row => row is ["red"]).Count()));
    }

    [Fact]
    public void TheDelegatesAreNotKept()
    {
        (object family, WeakReference captured) = ConstrainWithACapture();
        GC.Collect();
        Assert.False(captured.IsAlive);
        GC.KeepAlive(family);
    }

    [Fact]
    public void MisuseIsRefusedAtTheCall()
    {
        var shirts = CrossProduct(Options);
        var binary = Probe.Range(3).PowerSet();
        Probe.Refuses<ArgumentOutOfRangeException>("slots", "a row, 3", () => shirts.Constrain([0, 3], _ => true));
        Probe.Refuses<ArgumentOutOfRangeException>("slots", "0 or more", () => shirts.Constrain([-1], _ => true));
        Probe.Refuses<ArgumentOutOfRangeException>(
            "slots", "0 or more.", () => Combinations("ab", 3).Constrain([-1], _ => true));
        Unsupported("differ in length", () => Subsets("ab").Constrain([0], _ => true));
        Unsupported(
            "differ in length", () => Subsets("ab").Constrain("", (text, c) => text + c, text => text is ['a', ..])
                .Constrain([0], _ => true));
        Unsupported("Constrain first, and slice after", () => shirts.Page(0, 99).Constrain([0], _ => true));
        Unsupported("slice after", () => Subsets("ab").Slice(1, 3).Constrain(0, (_, _) => 0, _ => true));
        Unsupported("use AllSubsets(", () => Probe.Range(1).AllSets(2, 3).Prune(_ => true));
        Unsupported("use AllSubsets()", () => binary.Prune(_ => true));
        Unsupported("use AllSubsets()", () => binary.Constrain(0, (_, _) => 0, _ => true));

        static void Unsupported(string phrase, Func<object> call) =>
            Probe.Refuses<NotSupportedException>(null, phrase, call);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (object, WeakReference) ConstrainWithACapture()
    {
        string banned = new('a', 1);
        var family = CartesianPower("ab", 2).Constrain([0], row => row[0] != banned[0])
            .Constrain(banned, (state, _) => state, state => state == banned);
        return (family, new(banned));
    }
}
