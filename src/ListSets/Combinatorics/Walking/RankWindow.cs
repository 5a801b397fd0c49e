using System.Numerics;

namespace ListSets;

/// <summary>A range of a scheme's ranks, numbered from 0. With no length it runs to the end, uncounted.</summary>
/// <remarks>The scheme is null if the window has exclusions, which make one at first use.</remarks>
internal sealed partial class RankWindow(
    Scheme? scheme, FamilyName name, BigInteger start = default, BigInteger? length = null)
{
    public Scheme Scheme => scheme ?? Exclusions!.Scheme;

    public BigInteger? Length => length;

    public BigInteger Count => length ?? Scheme.Count - start;

    public bool IsEmpty => IsWhole ? Scheme is NoRows : !Has(0);

    public bool IsWhole => start.IsZero && length is null;

    /// <summary>Whether a rank that is not negative belongs to a row.</summary>
    public bool Has(BigInteger rank) => length is BigInteger count ? rank < count : Scheme.Has(start + rank);

    public int[] FirstRow() => start.IsZero ? Scheme.FirstRow() : Scheme.Unrank(start);

    public int[] Unrank(BigInteger rank) => rank.IsZero ? FirstRow() : Scheme.Unrank(start + rank);

    public RankWindow Slice(BigInteger from, BigInteger count) => new(Scheme, name, start + from, count);

    /// <summary>The rows from a valid rank on.</summary>
    public RankWindow From(BigInteger rank) => new(Scheme, name, start + rank, length - rank);

    /// <summary>The lowest rank of a row made from the candidates, or -1.</summary>
    public BigInteger RankOf(int[][]? candidates)
    {
        if (candidates is null || IsEmpty)
            return -1;
        if (Scheme.Match(candidates, start.IsZero ? null : FirstRow()) is not int[] positions)
            return -1;

        BigInteger rank = Scheme.Rank(positions) - start;
        return rank >= 0 && (length is null || rank < length) ? rank : -1;
    }

    // The whole of a scheme holds any row that matches, so no rank need be worked out.
    public bool Contains(int[][]? candidates) =>
        IsWhole ? candidates is not null && Scheme.Match(candidates, null) is not null : RankOf(candidates) >= 0;

    public void RequirePruning()
    {
        if (Exclusions is not null || Scheme.CanPrune)
            return;

        throw new NotSupportedException(
            $"{this} does not visit a prefix and then its extensions, so it cannot prune. "
            + $"SubsetOrder.Lexicographic does: for the same rows, use {Scheme.PrunableTwin}.");
    }

    public override string ToString() =>
        length is BigInteger count ? $"{name}, a slice of {Ranks.Describe(count)} rows" : name.ToString();
}
