using System.Numerics;

namespace ListSets;

/// <summary>A range of a scheme's ranks, numbered from 0. With no length it runs to the end, uncounted.</summary>
internal sealed class RankWindow(Scheme scheme, FamilyName name, BigInteger start = default, BigInteger? length = null)
{
    public Scheme Scheme => scheme;

    public BigInteger? Length => length;

    public BigInteger Count => length ?? scheme.Count - start;

    public bool IsEmpty => IsWhole ? scheme is NoRows : !Has(0);

    public bool IsWhole => start.IsZero && length is null;

    /// <summary>Whether a rank that is not negative belongs to a row.</summary>
    public bool Has(BigInteger rank) => length is BigInteger count ? rank < count : scheme.Has(start + rank);

    public int[] FirstRow() => start.IsZero ? scheme.FirstRow() : scheme.Unrank(start);

    public int[] Unrank(BigInteger rank) => rank.IsZero ? FirstRow() : scheme.Unrank(start + rank);

    public RankWindow Slice(BigInteger from, BigInteger count) => new(scheme, name, start + from, count);

    /// <summary>The rows from a valid rank on.</summary>
    public RankWindow From(BigInteger rank) => new(scheme, name, start + rank, length - rank);

    /// <summary>The lowest rank of a row made from the candidates, or -1.</summary>
    public BigInteger RankOf(int[][]? candidates)
    {
        if (candidates is null || IsEmpty)
            return -1;
        if (scheme.Match(candidates, start.IsZero ? null : FirstRow()) is not int[] positions)
            return -1;

        BigInteger rank = scheme.Rank(positions) - start;
        return rank >= 0 && (length is null || rank < length) ? rank : -1;
    }

    // The whole of a scheme holds any row that matches, so no rank need be worked out.
    public bool Contains(int[][]? candidates) =>
        IsWhole ? candidates is not null && scheme.Match(candidates, null) is not null : RankOf(candidates) >= 0;

    public void RequirePruning()
    {
        if (scheme.CanPrune)
            return;

        throw new NotSupportedException(
            $"{this} does not visit a prefix and then its extensions, so it cannot prune. "
            + $"SubsetOrder.Lexicographic does: for the same rows, use {scheme.PrunableTwin}.");
    }

    /// <summary>The graph of the rows, or null if there are none.</summary>
    public ChoiceGraph? GraphToConstrain()
    {
        RequirePruning();
        if (IsWhole)
            return IsEmpty ? null : scheme.Graph();

        // The non-empty subsets are all the subsets from rank 1 on.
        if (length is null && start.IsOne && scheme is LexicographicSubsets subsets)
            return IsEmpty ? null : subsets.Graph(minSize: 1);
        throw new NotSupportedException($"A rule needs a whole family, unlike {this}. Constrain first, and slice after.");
    }

    /// <summary>The whole of a scheme that has some of these rows.</summary>
    public RankWindow Constrained(Scheme rows) => new(rows, name.Constrained());

    public override string ToString() =>
        length is BigInteger count ? $"{name}, a slice of {Ranks.Describe(count)} rows" : name.ToString();
}
