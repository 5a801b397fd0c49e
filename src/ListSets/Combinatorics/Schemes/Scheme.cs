using System.Numerics;

namespace ListSets;

/// <summary>
/// One order of rows, where a row is a list of positions in the source. A scheme knows nothing of the
/// elements; slicing, sampling, spans and parallel walks are all built on these few members.
/// Ranks are stored by users, so a scheme's order must never change.
/// </summary>
internal abstract class Scheme
{
    // Boxed, so that threads racing to compute it each publish a whole value.
    private object? _count;

    public BigInteger Count => (BigInteger)(_count ??= ComputeCount());

    public bool IsCounted => _count is not null;

    /// <summary>Whether rows with a common prefix are consecutive, and so can be skipped together.</summary>
    public virtual bool CanPrune => false;

    /// <summary>If it cannot, the family to use instead.</summary>
    public virtual string PrunableTwin => "AllSubsets()";

    /// <summary>
    /// Some b with 2^b at most <see cref="Count"/>, or -1. It spares a huge count when only a small rank is checked.
    /// </summary>
    protected virtual int CountBitsAtLeast => 0;

    /// <summary>Whether a rank that is not negative belongs to a row.</summary>
    public bool Has(BigInteger rank) => (CountBitsAtLeast >= 0 && (rank >> CountBitsAtLeast).IsZero) || rank < Count;

    /// <summary>The rank of a row of this scheme.</summary>
    public abstract BigInteger Rank(int[] positions);

    /// <summary>The row at a valid rank.</summary>
    public abstract int[] Unrank(BigInteger rank);

    /// <summary>The row at rank 0, which must not need <see cref="Count"/>.</summary>
    public virtual int[] FirstRow() => Unrank(BigInteger.Zero);

    /// <summary>A cursor that stands on the given row, and may take its array over.</summary>
    public abstract Cursor<T> CursorAt<T>(T[] items, int[] positions);

    /// <summary>
    /// The first row, from <paramref name="floor"/> on, that takes each slot's position from that slot's ascending
    /// candidates. A scheme whose rows differ in value gets one candidate a slot, and may ignore the floor.
    /// </summary>
    public abstract int[]? Match(int[][] candidates, int[]? floor);

    /// <summary>The same rows as a graph, for rules. Only a scheme that can prune, and has rows, needs it.</summary>
    public virtual ChoiceGraph Graph() => throw new NotSupportedException();

    protected abstract BigInteger ComputeCount();

    /// <summary>The positions 0, 1, 2 and so on.</summary>
    protected static int[] Ascending(int length)
    {
        int[] positions = new int[length];
        for (int slot = 0; slot < length; slot++)
            positions[slot] = slot;
        return positions;
    }

    protected static int[] SoleCandidates(int[][] candidates) => Array.ConvertAll(candidates, slot => slot[0]);
}
