using System.Numerics;

namespace ListSets;

/// <summary>One position from each of several non-empty ranges; the last varies fastest.</summary>
internal sealed class ProductScheme : LexicographicScheme
{
    private const int MinScriptRows = 8;
    private const int MaxScriptRows = 1024;

    // Each product records its own script, which must be replayed this often to repay that.
    private const int MinReplays = 64;

    private readonly (int First, int End)[] _ranges;

    // Slots with a single choice never change, and a step must not have to pass over them.
    private readonly int[] _freeSlots;

    // How many of the last slots have a script, or 0.
    private readonly int _scriptedSlots;

    private ProductScheme((int First, int End)[] ranges)
        : base(ranges.Length)
    {
        _ranges = ranges;
        _freeSlots = [.. Enumerable.Range(0, ranges.Length).Where(slot => RadixAt(slot) > 1)];
        _scriptedSlots = CountScriptedSlots();
    }

    protected override int CountBitsAtLeast => _freeSlots.Length;

    private MixedRadix Radix => field ??= new([.. Enumerable.Range(0, Length).Select(RadixAt)]);

    private ulong[] Steps => field ??= RecordScript();

    /// <summary>The product of lists of these lengths, laid end to end in the source.</summary>
    public static Scheme OfLists(int[] lengths)
    {
        if (lengths.Contains(0))
            return NoRows.Instance;

        var ranges = new (int Start, int End)[lengths.Length];
        for (int list = 0, start = 0; list < lengths.Length; list++)
        {
            ranges[list] = (start, start + lengths[list]);
            start += lengths[list];
        }
        return new ProductScheme(ranges);
    }

    /// <summary>The product of the whole source with itself.</summary>
    public static Scheme Power(int n, int exponent) => new ProductScheme([.. Enumerable.Repeat((0, n), exponent)]);

    public override BigInteger Rank(int[] positions) =>
        Radix.ToNumber([.. positions.Select((position, slot) => position - _ranges[slot].First)]);

    public override int[] FirstRow() => Array.ConvertAll(_ranges, range => range.First);

    public override int[] Unrank(BigInteger rank) =>
        [.. Radix.ToDigits(rank).Select((digit, slot) => _ranges[slot].First + digit)];

    public override ChoiceGraph Graph() => new ProductGraph(_ranges);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, this);

    protected override BigInteger ComputeCount() => Radix.Count;

    protected override (int First, int End) Choices(ReadOnlySpan<int> prefix) => _ranges[prefix.Length];

    private int RadixAt(int slot) => _ranges[slot].End - _ranges[slot].First;

    private int CountScriptedSlots()
    {
        double allRows = 1;
        foreach (int slot in _freeSlots)
            allRows *= RadixAt(slot);

        double limit = Math.Min(MaxScriptRows, allRows / MinReplays), rows = 1;
        int slots = 0;
        while (slots < Math.Min(Length, Script.MaxSlots) && rows * RadixAt(Length - 1 - slots) <= limit)
            rows *= RadixAt(Length - ++slots);
        return rows >= MinScriptRows ? slots : 0;
    }

    /// <summary>The positions of the scripted slots' lists, laid end to end.</summary>
    private IEnumerable<int> ScriptedPositions() => _ranges
        .Skip(Length - _scriptedSlots)
        .SelectMany(range => Enumerable.Range(range.First, range.End - range.First));

    private ulong[] RecordScript()
    {
        int[] lengths = [.. Enumerable.Range(Length - _scriptedSlots, _scriptedSlots).Select(RadixAt)];
        return Script.Record(OfLists(lengths), lengths.Sum());
    }

    private sealed class Stepper<T> : Cursor<T>
    {
        private readonly ProductScheme _scheme;
        private readonly T[] _scripted;

        public Stepper(T[] items, int[] positions, ProductScheme scheme)
            : base(items, positions, positions.Length)
        {
            _scheme = scheme;
            OffersRuns = scheme._scriptedSlots > 0;
            _scripted = OffersRuns ? [.. scheme.ScriptedPositions().Select(position => items[position])] : [];
        }

        public override bool Step() => StepPast(End);

        public override bool StepPast(int prefixLength)
        {
            int[] freeSlots = _scheme._freeSlots;
            for (int i = freeSlots.Length - 1; i >= 0; i--)
            {
                int slot = freeSlots[i], next = Positions[slot] + 1;
                (int first, int end) = _scheme._ranges[slot];
                if (slot < prefixLength && next < end)
                {
                    Place(slot, next);
                    return true;
                }
                Place(slot, first);
            }
            return false;
        }

        public override bool TryGetRun(out RunOfRows<T> run)
        {
            int row = 0;
            for (int slot = End - _scheme._scriptedSlots; slot < End; slot++)
                row = (row * _scheme.RadixAt(slot)) + Positions[slot] - _scheme._ranges[slot].First;
            run = new(_scheme.Steps, row, _scheme.Steps.Length, _scripted);
            return true;
        }

        public override bool StepPastRun() => StepPast(End - _scheme._scriptedSlots);
    }
}
