namespace ListSets.Benchmarks;

/// <summary>The round with no rematch in which the opponents' ratings lie closest.</summary>
internal sealed class Tournament
{
    private const int Players = 16;
    private const int Rematch = 1_000_000;

    private readonly int[] _costs = new int[Players * Players];
    private readonly bool _isBounded;

    /// <summary>Players with random ratings, after three random rounds.</summary>
    /// <param name="seed">Draws the ratings and the rounds.</param>
    /// <param name="isBounded">
    /// Whether a search prunes where it cannot beat the best, and not only at a rematch.
    /// </param>
    public Tournament(int seed, bool isBounded)
    {
        _isBounded = isBounded;
        var random = new Random(seed);
        int[] ratings = [.. Enumerable.Range(0, Players).Select(_ => random.Next(1200, 2200))];
        for (int pair = 0; pair < _costs.Length; pair++)
            _costs[pair] = Math.Abs(ratings[pair / Players] - ratings[pair % Players]);
        foreach (var round in Combinatorics.Groupings(Enumerable.Range(0, Players), 2).Sample(3, random))
        {
            for (int seat = 0; seat < Players; seat += 2)
                _costs[(round[seat] * Players) + round[seat + 1]] = Rematch;
        }

        if (OnGroupings() != ByHand())
            throw new InvalidOperationException("The two searches disagree.");
    }

    public int OnGroupings()
    {
        int best = Rematch;
        RowWalk<int> rounds = Combinatorics.Groupings(Enumerable.Range(0, Players), 2).Spans().GetEnumerator();
        while (rounds.MoveNext())
        {
            ReadOnlySpan<int> seats = rounds.Current;
            int cost = 0, seat = 0, limit = _isBounded ? best : Rematch;
            for (; seat < seats.Length && cost < limit; seat += 2)
                cost += _costs[(seats[seat] * Players) + seats[seat + 1]];

            if (cost < limit)
                best = Math.Min(best, cost);
            else
                rounds.Prune(seat);
        }
        return best;
    }

    public int ByHand() => BestOf(new bool[Players], cost: 0, best: Rematch);

    private int BestOf(bool[] isSeated, int cost, int best)
    {
        int first = Array.IndexOf(isSeated, false);
        if (first < 0)
            return Math.Min(best, cost);

        isSeated[first] = true;
        for (int second = first + 1; second < Players; second++)
        {
            int total = cost + _costs[(first * Players) + second];
            if (isSeated[second] || total >= (_isBounded ? best : Rematch))
                continue;
            isSeated[second] = true;
            best = BestOf(isSeated, total, best);
            isSeated[second] = false;
        }
        isSeated[first] = false;
        return best;
    }
}
