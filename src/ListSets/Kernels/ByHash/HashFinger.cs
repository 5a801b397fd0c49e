namespace ListSets;

/// <summary>
/// Finds ascending values in a span that is ordered by hash, in O(log gap) each. Every element that it hashes is either
/// passed for good or remembered, so none is hashed twice.
/// </summary>
/// <param name="order">The order.</param>
/// <param name="sorted">The span.</param>
/// <param name="gap">The expected distance between two hits.</param>
/// <param name="ahead">
/// Room for a stack of the positions ahead, nearest on top, each with its hash in the low half.
/// </param>
internal ref struct HashFinger<T>(HashOrder<T> order, ReadOnlySpan<T> sorted, int gap, Span<long> ahead)
{
    /// <summary>Each remembered position is at most half as far as the one below it.</summary>
    public const int MaxDepth = 34;

    private readonly ReadOnlySpan<T> _sorted = sorted;
    private readonly Span<long> _ahead = ahead;
    private int _depth;
    private int _low;

    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    /// <param name="value">A value above all those before it.</param>
    /// <param name="sharesPlaces">
    /// Whether an equal element and the value may stand in for each other afterwards.
    /// </param>
    public int Find(T value, bool sharesPlaces)
    {
        if (!typeof(T).IsValueType && _low < _sorted.Length && ReferenceEquals(_sorted[_low], value))
            return PassOne();

        int hash = order.GetHashCode(value);
        while (MoveTo(hash))
        {
            T element = _sorted[_low];
            int sign = !sharesPlaces && order.Equals(element, value) ? 0 : order.CompareColliding(element, value, hash);
            if (sign > 0)
                break;

            int passed = PassOne();
            if (sign == 0)
                return passed;
        }
        return ~_low;
    }

    private int PassOne()
    {
        if (_depth > 0 && _ahead[_depth - 1] >> 32 == _low)
            _depth--;
        return _low++;
    }

    /// <summary>Passes the elements with lower hashes, and says whether the next has this one.</summary>
    private bool MoveTo(int hash)
    {
        for (long window = gap; _low < _sorted.Length;)
        {
            if (_depth == 0)
            {
                Probe((int)Math.Min(_low + window, _sorted.Length) - 1);
                window *= 2;
            }

            int position = (int)(_ahead[_depth - 1] >> 32), probed = (int)_ahead[_depth - 1];
            if (probed < hash)
                (_low, _depth) = (position + 1, _depth - 1);
            else if (position == _low)
                return probed == hash;
            else
                Probe((_low + position) >>> 1);
        }
        return false;
    }

    private void Probe(int position)
    {
        Prefetch.Ahead(_sorted, position);
        _ahead[_depth++] = ((long)position << 32) | (uint)order.GetHashCode(_sorted[position]);
    }
}
