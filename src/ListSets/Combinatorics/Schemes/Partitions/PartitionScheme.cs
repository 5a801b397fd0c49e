using System.Numerics;

namespace ListSets;

/// <summary>
/// Partitions of n elements as restricted growth strings, ascending: slot i holds the block of element i, and
/// blocks are numbered as they first appear. The number of blocks is free, or a given one from 1 to n.
/// </summary>
internal sealed class PartitionScheme(int n, int? blocks) : Scheme
{
    protected override int CountBitsAtLeast => blocks switch
    {
        null => Math.Max(0, n - 1),
        1 => 0,
        int exact => n - exact,
    };

    private int MinBlocks => blocks ?? 0;

    private BigInteger[] CountsBySize =>
        field ??= blocks is int exact ? Completions.Stirling(n, exact) : Completions.Bell(n);

    /// <summary>The number of blocks in a row, or -1 if they are not numbered as they first appear.</summary>
    public static int CountBlocks(int[] row)
    {
        int opened = 0;
        foreach (int block in row)
        {
            if (block > opened)
                return -1;
            opened = Math.Max(opened, block + 1);
        }
        return opened;
    }

    public override int[]? Match(int[][] candidates, int[]? floor)
    {
        int[] row = SoleCandidates(candidates);
        int count = CountBlocks(row);
        return count >= 0 && count == (blocks ?? count) ? row : null;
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

    public override int[] FirstRow()
    {
        int[] row = new int[n];
        FillLeast(row, 0, Math.Min(1, n), MinBlocks);
        return row;
    }

    public override int[] Unrank(BigInteger rank)
    {
        int[] row = new int[n];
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

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) =>
        new Stepper<T>(items, positions, MinBlocks, blocks ?? n);

    protected override BigInteger ComputeCount() => CountsBySize[n];

    /// <summary>
    /// Writes the least suffix: block 0, until the blocks still missing need every slot that is left.
    /// </summary>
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
            for (int slot = 0, opened = 0; slot < End; slot++)
            {
                if (Positions[slot] < Math.Min(opened, _maxBlocks - 1))
                {
                    pivot = slot;
                    openedAtPivot = opened;
                }
                opened = Math.Max(opened, Positions[slot] + 1);
            }
            if (pivot < 0)
                return false;

            Positions[pivot]++;
            FillLeast(Positions, pivot + 1, Math.Max(openedAtPivot, Positions[pivot] + 1), _minBlocks);
            for (int slot = pivot; slot < End; slot++)
                Place(slot, Positions[slot]);
            return true;
        }
    }
}
