namespace ListSets;

/// <summary>
/// Tests of which positions a row holds, as a binary decision diagram. A test is a fork whose take is followed if the
/// row holds the position. Unlike a family's diagram, it has no fork for a position that does not matter.
/// </summary>
internal sealed class RowTests() : PairWalk(new(), StateLimit.ForExclusions)
{
    public const int Fails = Fork.DeadEnd, Passes = Fork.End;

    // A joined test takes no more exclusions once it is this many times as large as they are together.
    private const int MaxGrowth = 8;

    public ref readonly Fork this[int test] => ref Table[test];

    /// <summary>The tests that together apply the exclusions, by the first position that each looks at.</summary>
    public ILookup<uint, int> Of(IEnumerable<Exclusion> exclusions) => exclusions
        .Select(rule => (Test: TestOf(rule), Size: rule.Having.Length + rule.Unless.Length))
        .GroupBy(single => Table[single.Test].Level)
        .SelectMany(Joined)
        .ToLookup(test => Table[test].Level);

    // The walk gives the test that both of a pair pass.
    protected override int Settle(ref Pair pair)
    {
        pair = new(Math.Max(pair.Left, pair.Right), Math.Min(pair.Left, pair.Right));
        return pair.Right == Fails ? Fails : pair.Right == Passes || pair.Right == pair.Left ? pair.Left : Unsettled;
    }

    protected override (int Position, Pair Take, Pair Skip) Split(Pair pair)
    {
        Fork x = Table[pair.Left], y = Table[pair.Right];
        if (x.Level < y.Level)
            return (x.Position, new(x.Take, pair.Right), new(x.Skip, pair.Right));
        if (y.Level < x.Level)
            return (y.Position, new(pair.Left, y.Take), new(pair.Left, y.Skip));
        return (x.Position, new(x.Take, y.Take), new(x.Skip, y.Skip));
    }

    protected override int Join(Pair pair, Fork result) => Make(result);

    private int Make(Fork test) => test.Take == test.Skip ? test.Skip : Table.Share(test);

    /// <summary>Joins tests in pairs, round after round, so that each takes part in only log n joins.</summary>
    private IEnumerable<int> Joined(IEnumerable<(int Test, int Size)> group)
    {
        var waiting = new Queue<(int Test, int Size)>(group);
        while (waiting.Count > 1)
        {
            ((int Test, int Size) first, (int Test, int Size) second) = (waiting.Dequeue(), waiting.Dequeue());
            int statesBefore = States, both = Walk(first.Test, second.Test), size = first.Size + second.Size;
            if (States - statesBefore > (long)MaxGrowth * size)
                yield return both;
            else
                waiting.Enqueue((both, size));
        }
        if (waiting.Count > 0)
            yield return waiting.Dequeue().Test;
    }

    private int TestOf(Exclusion exclusion)
    {
        // A row passes if it lacks one of the items or holds an excuse. The positions are chained from the last.
        List<(int Position, bool PassesIfHeld)> steps =
        [
            .. exclusion.Having.Select(item => (item[0], false)),
            .. exclusion.Unless.Select(position => (position, true)),
        ];
        steps.Sort();
        int test = Fails;
        for (int i = steps.Count - 1; i >= 0; i--)
        {
            (int position, bool passesIfHeld) = steps[i];
            if (Table[test].Position == position)
                return Passes;
            test = Make(passesIfHeld ? new(position, Passes, test) : new(position, test, Passes));
        }
        return test;
    }
}
