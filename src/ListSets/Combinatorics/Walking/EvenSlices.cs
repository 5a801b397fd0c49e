using System.Collections;
using System.Numerics;

namespace ListSets;

/// <summary>
/// Consecutive slices whose counts differ by at most one, the longer first, each made when it is asked for.
/// </summary>
internal sealed class EvenSlices<TFamily> : IReadOnlyList<TFamily>
{
    private readonly Func<BigInteger, BigInteger, TFamily> _slice;
    private readonly BigInteger _shortCount;
    private readonly int _longParts;

    public EvenSlices(RankWindow window, int parts, Func<BigInteger, BigInteger, TFamily> slice)
    {
        if (parts < 1)
            throw new ArgumentOutOfRangeException(nameof(parts), parts, "The number of parts must be 1 or more.");

        Count = parts;
        _slice = slice;
        _shortCount = BigInteger.DivRem(window.Count, parts, out BigInteger remainder);
        _longParts = (int)remainder;
    }

    public int Count { get; }

    public TFamily this[int index]
    {
        get
        {
            BigInteger start = (Guard.Index(index, Count) * _shortCount) + Math.Min(index, _longParts);
            return _slice(start, index < _longParts ? _shortCount + 1 : _shortCount);
        }
    }

    public IEnumerator<TFamily> GetEnumerator() =>
        Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
