using System.Numerics;

namespace ListSets;

/// <summary>Where a row stands among those that share the slots filled so far.</summary>
/// <param name="Rank">The number of those rows that come before it.</param>
/// <param name="Rows">The number of those rows.</param>
/// <param name="Helper">A second count, if the next counts do not follow from the rows alone.</param>
/// <param name="Error">The most by which each of the three is off, once low bits have been dropped.</param>
internal readonly record struct PartialRank(
    BigInteger Rank, BigInteger Rows, BigInteger Helper, BigInteger Error = default)
{
    // A boundary between two choices is off by less than 4n times the error, and n is below 2^31.
    private const int BoundaryBits = 34;

    /// <summary>The bits that must stand above the error for every choice's share of the rows to show.</summary>
    public const int GuardBits = 2 * BoundaryBits;

    public bool IsExact => Error.IsZero;

    public bool IsPreciseEnough => Rows > Error << GuardBits;

    /// <summary>A rank that is further than this from a boundary is on the side of it that it seems to be.</summary>
    public BigInteger Doubt => Error << BoundaryBits;

    public long Bits => (long)BigInteger.Log(Rows, 2);

    /// <summary>The same, scaled down until the rows have about <paramref name="bits"/> bits.</summary>
    public PartialRank Leading(long bits)
    {
        long surplus = Bits - bits;
        if (surplus <= 0)
            return this;

        int shift = (int)surplus;
        return new(Rank >> shift, Rows >> shift, Helper >> shift, (Error >> shift) + 2);
    }
}
