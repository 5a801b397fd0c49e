using System.Numerics;
using Consumer;

namespace ListSets.Tests;

#pragma warning disable xUnit2017 // The set's own Contains is what is tested.

#pragma warning disable CA1036 // Only its order is used.
public sealed class Stranger;

/// <summary>The index against the search, which IndexOf always uses.</summary>
public class LookupIndexTests
{
    [Fact]
    public void EveryBuiltInTypeIsFoundAlikeBeforeAndAfter() => KeyTable.Run(new AgreesWithSearch());

    [Fact]
    public void ValuesThatCannotChangeGetAnIndex()
    {
        Indexed(i => i);
        Indexed(i => i % 2 == 0 ? i + 0.0m : i + 0.000m);
        Indexed(i => (BigInteger)i);
        Indexed(i => i == 0 ? null : $"{i}");
        Indexed(i => new string('x', i * 3));
        Indexed(i => i % 3 == 0 ? $"é{i}" : $"k{i}", StringComparer.OrdinalIgnoreCase);
        Indexed(i => (i, $"{i}", (double?)null));
        Indexed(i => Tuple.Create(i, DayOfWeek.Monday));
        Indexed(i => new Name($"{i}"));
        Indexed(i => new Pair<Name, ListSet<int>>(new("a"), [i]));
        Indexed(i => ListSet.Create(new Name($"{i}")));
        Indexed(i => KeyValuePair.Create(i, "v"));
        Indexed(i => ImmutableArray.Create(1, i));
        Indexed(i => (object)i);
        Indexed(i => i == 8 ? new Alias("a") : new Name($"{i}"));
        Indexed(Formulas.Numbered);
        Indexed(i => (i, new[] { i }, new Visit(i), new Promised(i), BigInteger.One << 1000));

        static void Indexed<T>(Func<int, T> make, IComparer<T> comparer = null) =>
            Assert.True(Searched(make, comparer).HasIndex, typeof(T).Name);
    }

    [Fact]
    public void NothingElseDoes()
    {
        Plain(i => new[] { i });
        Plain(i => new Pair<int, int[]>(0, [i]));
        Plain(i => new string('x', 300) + $"{i:D3}");
        Plain(i => (BigInteger.One << 1000) + i);
        Plain(i => new Visit(i));
        Plain(i => ListSet.Create(new Visit(i)));
        Plain(i => ListSet.Create(Backwards, i));
        Plain(i => new Promised(i));
        Plain(i => i == 8 ? new Promised(i) : (object)new Name($"{i}"));
        Plain(i => i, ListSet.OrderBy((int i) => -i));

        static void Plain<T>(Func<int, T> make, IComparer<T> comparer = null) =>
            Assert.False(Searched(make, comparer).HasIndex, typeof(T).Name);
    }

    [Fact]
    public void TryGetValueGivesTheOwnCopyOrTheValueBeforeAndAfter()
    {
        ListSet<string> set = Probe.Range(100).Image(i => $"key {i}", StringComparer.OrdinalIgnoreCase);
        for (int round = 0; round < 50; round++)
        {
            Assert.Equal((true, "key 0"), (set.TryGetValue("KEY 0", out string least), least));
            Assert.Equal((true, "key 7"), (set.TryGetValue("KEY 7", out string own), own));
            Assert.Equal((false, "KEY"), (set.TryGetValue("KEY", out string given), given));
        }
        Assert.True(set.HasIndex);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AValueThatOnlyASearchCanPlaceIsSearchedForAtAnyDepth(bool isHashedFirst)
    {
        var sets = Probe.Range(20).Image(i => Nested(i));
        Assert.Equal(100, Enumerable.Repeat(Nested(3), 100).Count(sets.Contains));
        Assert.True(sets.HasIndex);

        // A search refuses it, since it has no order, where an index would only say no.
        var sought = Nested(new Stranger());
        if (isHashedFirst)
            _ = sought.GetHashCode();
        Assert.Throws<InvalidOperationException>(() => sets.IndexOf(sought));
        Assert.Throws<InvalidOperationException>(() => sets.Contains(sought));

        // At both levels it comes last, where no sample reads it.
        static ListSet<(int, ListSet<(int, object)>)> Nested(object value) => EndingIn(EndingIn(value, 0), []);

        static ListSet<(int, T)> EndingIn<T>(T last, T filler) =>
            Probe.Range(20).Image(i => (i, i < 19 ? filler : last));
    }

    [Fact]
    public void ASetThatIsSeldomSearchedOrTinyHasNone()
    {
        ListSet<int> large = Probe.Range(1000), tiny = Probe.Range(15);
        Assert.Equal(200, Probe.Range(200).Count(large.Contains));
        Assert.Equal(15, Probe.Range(1000).Count(tiny.Contains));
        Assert.False(large.HasIndex || tiny.HasIndex);
    }

    [Fact]
    public void TheIndexAnswersWithoutASearch()
    {
        int hashes = 0;
        IComparer<int> counting = ListSet.OrderByHash(new HashedBy(i => Counted(Hashing.Mix(0, i))));
        ListSet<int> set = Probe.Range(1000).WithComparer(counting);
        Assert.Equal(1000, Probe.Range(2000).Count(set.Contains));

        // One hash finds the slot. A search takes about ten.
        hashes = 0;
        Assert.Equal(1000, Probe.Range(2000).Count(set.Contains));
        Assert.InRange(hashes, 2000, 2600);

        int Counted(int hash)
        {
            hashes++;
            return hash;
        }
    }

    [Fact]
    public void ValuesChosenToCollideAreFound()
    {
        // A long's hash is its halves xored.
        Assert.False(Searched(i => ((long)i << 32) | (uint)i, null).HasIndex);
        Assert.False(Searched(i => ((long)i << 32) | (uint)(i ^ (i % 5)), null).HasIndex);
        Assert.True(Searched(i => ((long)i << 32) | (uint)(i % 5 == 0 ? i : 0), null).HasIndex);
    }

    [Fact]
    public void ALargeElementIsReadOnlyAtItsStart()
    {
        string body = new('x', 50_000);
        HashState start = HashState.Bounded(64);
        ReadsAlike(new Pair<int, string>(1, body + "a"), new(1, body + "b"));
        ReadsAlike(Probe.Range(10_000), Probe.Range(10_000).Remove(9999).Add(10_000));
        ReadsAlike(Chain(100_000, "a"), Chain(100_000, "b"));
        ReadsAlike(SharedGraph("a"), SharedGraph("b"));

        void ReadsAlike<T>(T x, T y) =>
            Assert.Equal(Kernel<T>.Default.Hash.Of(start, x), Kernel<T>.Default.Hash.Of(start, y));

        static Term Chain(int length, string leaf) =>
            Enumerable.Range(0, length).Aggregate((Term)new Var(leaf), (inner, _) => new Not(inner));

        static Term SharedGraph(string leaf) =>
            Enumerable.Range(0, 200).Aggregate((Term)new Var(leaf), (inner, _) => new And(inner, inner));
    }

    [Fact]
    public void TheIndexReadsNoMoreThanItNeeds()
    {
        // A part is four characters. Up to 200 are reached, and at most about twice what tells the elements apart.
        Assert.InRange(BudgetFor(i => new Pair<int, string>(i, new('x', 2000))).Value, 1, 8);
        Assert.InRange(BudgetFor(i => new string('x', 100) + $"{i:D3}").Value, 26, 52);
        Assert.InRange(BudgetFor(i => new string('x', 100) + $"{i:D3}", count: 20).Value, 26, 52);
        Assert.InRange(BudgetFor(i => new string('x', i < 500 ? 0 : 100) + $"{i:D3}", 1000).Value, 26, 52);
        Assert.InRange(BudgetFor(i => new string('x', 200) + $"{i:D3}").Value, 51, 102);
        Assert.Null(BudgetFor(i => new string('x', 1000) + $"{i:D3}"));

        static int? BudgetFor<T>(Func<int, T> make, int count = 100) =>
            LookupIndex<T>.TryBuild(Kernel<T>.Default, [.. Probe.Range(count).Image(make)])?.Start.PartsLeft;
    }

    [Fact]
    public void BuildingTheIndexAllocatesLittleElse()
    {
        ListSet<Name> names = Probe.Range(1000).Image(i => new Name($"{i}"));
        Assert.InRange(AllocatedByAskingACopyForAll(names), 8192, 9000);
    }

    [Fact]
    public void ASetThatCanHaveNoIndexAllocatesNoTable() =>
        Assert.InRange(AllocatedByAskingACopyForAll(Probe.Range(20_000).WithComparer(Backwards)), 0, 10_000);

    [Fact]
    public void ASurrogatePairIsNotCutWhereCaseIsIgnored()
    {
        for (int padding = 0; padding < 40; padding++)
        {
            string Word(int i, string letter) => $"{i:D3}{new string('x', padding)}{letter}{letter}";
            ListSet<string> words = Searched(i => Word(i, "\U00010428"), StringComparer.OrdinalIgnoreCase);
            Assert.True(words.HasIndex && words.Contains(Word(8, "\U00010400")));
        }
    }

    [Fact]
    public void TheOtherCaseIsFoundThroughTheIndex()
    {
        ListSet<string> words = Searched(i => $"{"aÉz[@"[..(i % 6)]}{i}", StringComparer.OrdinalIgnoreCase);
        Assert.All(words, word => Assert.True(words.TryGetValue(word.ToLowerInvariant(), out var own) && own == word));
        Assert.All(words, word => Assert.True(words.Contains(word.ToUpperInvariant())));
        Assert.False(words.Contains("aÉz{4"));
    }

    [Fact]
    public void ALateFieldMayChangeAndASubclassWithNoOrderIsStillRefused()
    {
        ListSet<Visit> visits = Probe.Range(100).Image(i => new Visit(i));
        Assert.All(Probe.Range(1000), i =>
        {
            visits[50].Times++;
            Assert.True(visits.Contains(visits[50]));
        });

        ListSet<Name> names = Searched(i => new Name($"{i}"), null);
        Assert.Throws<InvalidOperationException>(() => names.Contains(new Unordered([])));
    }

    [Fact]
    public void ThreadsMayRaceToFoldAndIndex()
    {
        for (int round = 0; round < 30; round++)
        {
            ListSet<string> set = Probe.Range(400).Image(i => $"{2 * i}").Add("x");
            Parallel.For(0, 4, _ => Assert.All(Probe.Range(800), i => Assert.Equal(i % 2 == 0, set.Contains($"{i}"))));
            Assert.True(set.HasIndex);
            Assert.Equal((false, true), (set.Remove("0").Contains("0"), set.Add("1").Contains("1")));
        }
    }

    private static IComparer<int> Backwards { get; } = Comparer<int>.Create((x, y) => y - x);

    private static long AllocatedByAskingACopyForAll<T>(ListSet<T> set) =>
        Probe.AllocatedBy(() => Assert.True(set.All(new ListSet<T>(set, set.Comparer).Contains)));

    private static ListSet<T> Searched<T>(Func<int, T> make, IComparer<T> comparer)
    {
        ListSet<T> set = Probe.Range(100).Image(i => make(2 * i), comparer);
        for (int i = 0; i < 600; i++)
            Assert.Equal(i % 2 == 0, set.Contains(make(i % 200)));
        return set;
    }

    private sealed class AgreesWithSearch : IKeyCheck
    {
        public void Check<T>(Func<Random, T> draw, IComparer<T> comparer = null)
        {
            var random = new Random(1);
            T[] pool = [.. Enumerable.Range(0, 600).Select(_ => draw(random))];
            ListSet<T> set = pool[..300].ToListSet(comparer);
            Assert.All(pool.Concat(pool), value => Assert.Equal(set.IndexOf(value) >= 0, set.Contains(value)));
        }
    }

    private record Name(string Text);

    private sealed record Alias(string Text) : Name(Text);

    private sealed record Unordered(HashSet<int> Items) : Name("");

    private sealed record Pair<TFirst, TSecond>(TFirst First, TSecond Second);

    private sealed record Visit(int Id)
    {
        public int Times { get; set; }
    }

    [OrderMatchesEquals]
    private sealed record Promised(int Id) : IComparable<Promised>
    {
        public int CompareTo(Promised other) => Id.CompareTo(other.Id);
    }
}
