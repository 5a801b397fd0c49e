using System.Numerics;

namespace ListSets;

/// <summary>
/// Partitions of n elements as restricted growth strings, ascending: slot i holds the block of element i, and
/// blocks are numbered as they first appear. The number of blocks is free, or a given one from 1 to n.
/// </summary>
internal sealed class PartitionScheme(int n, int? blocks) : Scheme
{
    private BigInteger[]? _countsBySize;

    protected override int CountBitsAtLeast => blocks switch
    {
        null => Math.Max(0, n - 1),
        1 => 0,
        int exact => n - exact,
    };

    private int MinBlocks => blocks ?? 0;

    private BigInteger[] CountsBySize =>
        LazyInitializer.EnsureInitialized(ref _countsBySize, () => blocks is int exact ? Completions.Stirling(n, exact) : Completions.Bell(n))!;

    public override int[]? Match(int[][] candidates, int[]? floor)
    {
        int[] row = SoleCandidates(candidates);
        int opened = 0;
        foreach (int block in row)
        {
            if (block > opened)
                return null;
            opened = Math.Max(opened, block + 1);
        }
        return opened == (blocks ?? opened) ? row : null;
    }

    public override BigInteger Rank(int[] positions)
    {
        var completions = new Completions(CountsBySize);
        BigInteger rank = 0;
        for (int slot = 0; slot < n; slot++)
        {
            rank += positions[slot] * completions.Of(n - 1 - slot);
            if (positions[slot] == completions.OpenBlocks)
                completions.OpenBlock(n - 1 - slot);
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        int[] row = new int[n];
        if (rank.IsZero)
        {
            FillLeast(row, 0, Math.Min(1, n), MinBlocks);
            return row;
        }

        var completions = new Completions(CountsBySize);
        for (int slot = 0; slot < n; slot++)
        {
            BigInteger each = completions.Of(n - 1 - slot);
            bool opens = rank >= each * completions.OpenBlocks;
            row[slot] = opens ? completions.OpenBlocks : (int)(rank / each);
            rank -= row[slot] * each;
            if (opens)
                completions.OpenBlock(n - 1 - slot);
        }
        return row;
    }

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, MinBlocks, blocks ?? n);

    protected override BigInteger ComputeCount() => CountsBySize[n];

    /// <summary>Writes the least suffix: block 0, until the blocks still missing need every slot that is left.</summary>
    private static void FillLeast(int[] row, int start, int opened, int minBlocks)
    {
        for (int slot = start; slot < row.Length; slot++)
            row[slot] = row.Length - slot <= minBlocks - opened ? opened++ : 0;
    }

    // A step is O(n), as is building the row's blocks from it.
    private sealed class Stepper<T> : Cursor<T>
    {
        private readonly int _minBlocks;
        private readonly int _maxBlocks;

        public Stepper(T[] items, int[] positions, int minBlocks, int maxBlocks)
            : base(items, positions, positions.Length)
        {
            _minBlocks = minBlocks;
            _maxBlocks = maxBlocks;
        }

        public override bool Step()
        {
            int pivot = -1, openedAtPivot = 0;
            for (int slot = 0, opened = 0; slot < End; opened = Math.Max(opened, Positions[slot++] + 1))
            {
                if (Positions[slot] < Math.Min(opened, _maxBlocks - 1))
                    (pivot, openedAtPivot) = (slot, opened);
            }
            if (pivot < 0)
                return false;

            FillLeast(Positions, pivot + 1, Math.Max(openedAtPivot, ++Positions[pivot] + 1), _minBlocks);
            for (int slot = pivot; slot < End; slot++)
                Place(slot, Positions[slot]);
            return true;
        }
    }
}
