using System.Runtime.CompilerServices;

namespace ListSets.Tests;

#pragma warning disable xUnit2017, CA1868 // The set's own Contains is what is tested, in the loop that users write.

/// <summary>The index that a growing set takes along, where it suits worst. The work is counted in hashes.</summary>
public class GrowingIndexTests
{
    private const int Size = 2000;

    // What a search of about 2,000 elements takes.
    private const int HashesPerSearch = 18;

    private readonly IComparer<int> _order;
    private long _hashes;

    public GrowingIndexTests() => _order = ListSet.OrderByHash(new HashedBy(Counted));

    [Fact]
    public void ASearchFindsItsStatesThroughOneIndex()
    {
        ListSet<int> seen = Grown(Size);
        Assert.True(seen.HasIndex && seen.IsTree);
        Assert.InRange(HashesOf(() => Assert.Equal(Size, Probe.Range(Size).Count(seen.Contains))), Size, 1.2 * Size);
        Assert.InRange(HashesOf(() => Assert.Same(seen, seen.Add(5))), 1, HashesPerSearch);
    }

    [Fact]
    public void AddingWhatIsPresentEarnsItAndARunOfNewElementsDoesNot()
    {
        ListSet<int> twice = Probe.Range(Size).Aggregate(Empty(), (set, i) => set.Add(i).Add(i / 2));
        ListSet<int> once = Probe.Range(Size).Aggregate(Empty(), (set, i) => set.Add(i));
        Assert.Equal((true, false), (twice.HasIndex, once.HasIndex));
    }

    [Fact]
    public void ABuilderHasItToo()
    {
        ListSet<int>.Builder builder = Empty().ToBuilder();
        for (int i = 0; i < Size; i++)
            Assert.Equal((false, true, false), (builder.Contains(i), builder.Add(i), builder.Add(i / 2)));

        Assert.InRange(HashesOf(() => Assert.Equal(1000, Probe.Range(1000).Count(builder.Contains))), 1000, 1200);
        Assert.True(builder.ToImmutable().HasIndex);
    }

    [Fact]
    public void BranchesFromOneVersionDoNotEachBuildOne()
    {
        ListSet<int> root = Grown(Size);
        AssertNoDearerThanSearching(operations: 4 * 1000, () =>
        {
            for (int branch = 1; branch <= 1000; branch++)
            {
                ListSet<int> set = root.Add(-branch);
                Assert.Equal((true, true, false), (set.Contains(-branch), set.Contains(5), set.Contains(-branch - 1)));
                Assert.False(branch > 1 && set.HasIndex);
            }
        });
    }

    [Fact]
    public void ASearchThatBacktracksSeesNothingOfAnAbandonedBranch()
    {
        ListSet<int> root = Grown(Size);
        AssertNoDearerThanSearching(operations: 4 * 2046, () => Descend(root, node: 1));

        static void Descend(ListSet<int> path, int node)
        {
            foreach (int child in node < 1024 ? new[] { 2 * node, (2 * node) + 1 } : [])
            {
                Assert.False(path.Contains(-child) || path.Contains(-(child ^ 1)));
                Assert.Equal(node > 1, path.Contains(-node));
                Descend(path.Add(-child), child);
            }
        }
    }

    [Fact]
    public void ALongLivedSetKeepsAnIndexWhileOthersAreMadeFromIt()
    {
        ListSet<int> lasting = Grown(Size);
        for (int i = 0; i < Size; i++)
            Assert.True(lasting.Add(-1 - i).Count > Size && lasting.Contains(i));

        _ = lasting.Add(-1);
        Assert.InRange(HashesOf(() => Assert.Equal(Size, Probe.Range(Size).Count(lasting.Contains))), Size, 1.2 * Size);
    }

    [Fact]
    public void AddAndRemoveInTurnBuildNone()
    {
        ListSet<int> set = Grown(Size);
        AssertNoDearerThanSearching(operations: 4 * Size, () =>
        {
            for (int i = 0; i < Size; i++)
            {
                set = set.Add(Size + i).Remove(i);
                Assert.Equal((true, false, false), (set.Contains(Size + i), set.Contains(i), set.HasIndex));
            }
        });
    }

    [Fact]
    public void AnUndoHistoryHoldsOneIndexAndEachVersionItsOwnElements()
    {
        List<ListSet<int>> history = [Grown(Size)];
        for (int i = Size; i < 3 * Size; i++)
            history.Add(history[^1].Contains(i) ? null : history[^1].Add(i));

        AssertNoDearerThanSearching(operations: 2 * history.Count, () => Assert.All(history, version =>
            Assert.Equal((true, false), (version.Contains(version.Count - 1), version.Contains(version.Count)))));
        Assert.Single(history, version => version.HasIndex);
    }

    [Fact]
    public void NoVersionKeepsOneAfterARemoval()
    {
        ListSet<int> grown = Grown(Size), smaller = grown.Remove(5);
        Assert.Equal((false, false), (grown.HasIndex, smaller.HasIndex));
    }

    [Fact]
    public void AShortBranchEarnsNoneHoweverOftenItsVersionsAreAsked()
    {
        ListSet<int> branch = Probe.Range(Size);
        for (int i = 1; i <= 20; i++)
        {
            branch = branch.Add(-i);
            Assert.Equal((100, false), (Probe.Range(100).Count(branch.Contains), branch.HasIndex));
        }
    }

    [Fact]
    public void ALargeSetEarnsOneLongBeforeItHasGrownByAnEighth()
    {
        ListSet<int> set = Probe.Range(100_000);
        for (int i = 1; i <= 3000; i++)
        {
            set = set.Add(-i);
            Assert.Equal(20, Probe.Range(20).Count(set.Contains));
            Assert.False(i <= 1000 && set.HasIndex);
        }
        Assert.True(set.HasIndex);
    }

    [Fact]
    public void ASetThatItServesBadlyEarnsAnIndexOfItsOwn()
    {
        string[] urls = [.. Probe.Range(7000).Select(i => $"https://example.org/shop/items/{i:D5}")];
        ListSet<string> set = Probe.Range(8300).Select(i => $"{i}").Concat(urls)
            .Aggregate(ListSet<string>.Empty, (seen, text) => seen.Contains(text) ? seen : seen.Add(text));
        Assert.True(set.HasIndex && set.IsTree);

        Assert.Equal(urls.Length, urls.Count(set.Contains));
        Assert.True(set.HasIndex && !set.IsTree);
    }

    [Fact]
    public void HashesMayStartToCollide()
    {
        Check(i => i < 500 ? $"{i}" : $"{new string('x', 100)}{i}", endsWithIndex: true);
        Check(i => i < 500 ? i : ((long)i << 32) | (uint)i, endsWithIndex: false);
        Check(i => i == 500 ? new CountedKey(i) : (object)i, endsWithIndex: false);

        static void Check<T>(Func<int, T> make, bool endsWithIndex)
        {
            ListSet<T> set = [];
            for (int i = 0; i < 3000; i++)
            {
                Assert.False(set.Contains(make(i)));
                set = set.Add(make(i));
                Assert.True(set.TryGetValue(make(i / 2), out T own) && set.Comparer.Compare(own, make(i / 2)) == 0);
            }
            Assert.Equal(endsWithIndex, set.HasIndex);
        }
    }

    [Fact]
    public void AnIndexThatFailedIsTriedAgainButSeldom()
    {
        // The first few hundred all collide, and those after them do not.
        IComparer<int> order = ListSet.OrderByHash(new HashedBy(value => Counted(value) * (value < 300 ? 0 : 1)));
        ListSet<int> set = Probe.Range(300).WithComparer(order);
        for (int i = 300; i < 400; i++)
            set = set.Contains(i) || set.Contains(i) ? set : set.Add(i);
        Assert.False(set.HasIndex);

        AssertNoDearerThanSearching(operations: 4 * 1000, () =>
        {
            for (int i = 400; i < 1400; i++)
                set = set.Contains(i) || set.Contains(i) ? set : set.Add(i);
        });
        Assert.True(set.HasIndex);
    }

    [Fact]
    public void AddAndTryGetValueAskTheIndex()
    {
        ListSet<int> seen = Grown(Size);
        Assert.Equal(1, HashesOf(() => seen.Add(seen.Min)));
        Assert.Equal(1, HashesOf(() => seen.TryGetValue(5, out _)));
    }

    [Fact]
    public void ThreadsReadAVersionWhileOthersAddToIt()
    {
        ListSet<string> newest = [];
        Parallel.For(0, 4, thread =>
        {
            for (int step = 0; step < 20_000; step++)
            {
                ListSet<string> version = Volatile.Read(ref newest);
                int count = version.Count;
                Assert.Equal(count > 0, version.Contains($"{count - 1 - (step % (count + 1) / 2)}"));
                Assert.False(
                    version.Contains($"{count}") || version.Contains($"{count + 1}") || version.Contains("stray"));
                if (thread == 0 && step % 500 == 0)
                    Assert.True(version.Add("stray").Contains("stray"));
                else if (thread < 2)
                    Interlocked.CompareExchange(ref newest, version.Add($"{count}"), version);
            }
        });
        Assert.Equal(Probe.Range(newest.Count).Image(i => $"{i}"), newest);
    }

    [Fact]
    public void AnOldVersionKeepsNoLaterElementAlive()
    {
        ListSet<string> old = [];
        for (int i = 0; i < Size; i++)
            old = old.Contains($"{i}") ? old : old.Add($"{i}");
        Assert.True(old.HasIndex);

        WeakReference later = AddAndDrop(old);
        GC.Collect();
        Assert.Equal((false, Size), (later.IsAlive, old.Count));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference AddAndDrop(ListSet<string> set)
    {
        string element = new('x', 3);
        Assert.True(set.Add(element).HasIndex);
        return new(element);
    }

    private int Counted(int value)
    {
        _hashes++;
        return Hashing.Mix(0, value);
    }

    private ListSet<int> Empty() => ListSet.Create(_order);

    private ListSet<int> Grown(int count) =>
        Probe.Range(count).Aggregate(Empty(), (seen, i) => seen.Contains(i) ? seen : seen.Add(i));

    private long HashesOf(Action work)
    {
        long before = _hashes;
        work();
        return _hashes - before;
    }

    private void AssertNoDearerThanSearching(int operations, Action work) =>
        Assert.InRange(HashesOf(work), operations / 2, operations * HashesPerSearch);
}
