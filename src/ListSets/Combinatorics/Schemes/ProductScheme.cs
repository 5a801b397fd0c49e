using System.Numerics;

namespace ListSets;

/// <summary>One position from each of several non-empty ranges; the last varies fastest.</summary>
internal sealed class ProductScheme : LexicographicScheme
{
    private readonly (int First, int End)[] _ranges;

    // Slots with a single choice never change, and a step must not have to pass over them.
    private readonly int[] _freeSlots;

    private ProductScheme((int First, int End)[] ranges)
        : base(ranges.Length)
    {
        _ranges = ranges;
        _freeSlots = [.. Enumerable.Range(0, ranges.Length).Where(slot => RadixAt(slot) > 1)];
    }

    protected override int CountBitsAtLeast => _freeSlots.Length;

    /// <summary>The product of lists of these lengths, laid end to end in the source.</summary>
    public static Scheme OfLists(int[] lengths)
    {
        int end = 0;
        return lengths.Contains(0) ? NoRows.Instance : new ProductScheme(Array.ConvertAll(lengths, length => (end, end += length)));
    }

    /// <summary>The product of the whole source with itself.</summary>
    public static Scheme Power(int n, int exponent) => new ProductScheme([.. Enumerable.Repeat((0, n), exponent)]);

    public override BigInteger Rank(int[] positions) =>
        MixedRadix.ToNumber([.. positions.Select((position, slot) => position - _ranges[slot].First)], RadixAt);

    public override int[] Unrank(BigInteger rank) =>
        [.. MixedRadix.ToDigits(rank, Length, RadixAt).Select((digit, slot) => _ranges[slot].First + digit)];

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, _ranges, _freeSlots);

    protected override BigInteger ComputeCount() => Counting.Product(_freeSlots.Select(slot => (BigInteger)RadixAt(slot)));

    protected override (int First, int End) Choices(ReadOnlySpan<int> prefix) => _ranges[prefix.Length];

    private int RadixAt(int slot) => _ranges[slot].End - _ranges[slot].First;

    private sealed class Stepper<T> : Cursor<T>
    {
        private readonly (int First, int End)[] _ranges;
        private readonly int[] _freeSlots;

        public Stepper(T[] items, int[] positions, (int First, int End)[] ranges, int[] freeSlots)
            : base(items, positions.Length)
        {
            _ranges = ranges;
            _freeSlots = freeSlots;
            Load(positions);
        }

        public override bool Step() => StepPast(End);

        public override bool StepPast(int prefixLength)
        {
            for (int i = _freeSlots.Length - 1; i >= 0; i--)
            {
                int slot = _freeSlots[i], next = Positions[slot] + 1;
                if (slot < prefixLength && next < _ranges[slot].End)
                {
                    Place(slot, next);
                    return true;
                }
                Place(slot, _ranges[slot].First);
            }
            return false;
        }
    }
}
