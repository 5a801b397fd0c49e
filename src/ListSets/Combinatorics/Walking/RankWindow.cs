using System.Numerics;

namespace ListSets;

/// <summary>A range of a scheme's ranks, numbered from 0. Without a length it runs to the end, and nothing is counted.</summary>
internal sealed class RankWindow(Scheme scheme, string description, BigInteger start = default, BigInteger? length = null)
{
    public Scheme Scheme => scheme;

    public BigInteger? Length => length;

    public BigInteger Count => length ?? scheme.Count - start;

    /// <summary>Whether a rank that is not negative belongs to a row.</summary>
    public bool Has(BigInteger rank) => length is BigInteger count ? rank < count : scheme.Has(start + rank);

    public int[] Unrank(BigInteger rank) => scheme.Unrank(start + rank);

    public RankWindow Slice(BigInteger from, BigInteger count) => new(scheme, description, start + from, count);

    /// <summary>The lowest rank of a row made from the candidates, or -1.</summary>
    public BigInteger RankOf(int[][]? candidates)
    {
        if (candidates is null || !Has(0) || scheme.Match(candidates, start.IsZero ? null : Unrank(0)) is not int[] positions)
            return -1;
        BigInteger rank = scheme.Rank(positions) - start;
        return rank >= 0 && (length is null || rank < length) ? rank : -1;
    }

    // The whole of a scheme holds any row that matches, so no rank need be worked out.
    public bool Contains(int[][]? candidates) => start.IsZero && length is null
        ? candidates is not null && scheme.Match(candidates, null) is not null
        : RankOf(candidates) >= 0;

    public override string ToString() => length is BigInteger count ? $"{description}, a slice of {Ranks.Describe(count)} rows" : description;
}
