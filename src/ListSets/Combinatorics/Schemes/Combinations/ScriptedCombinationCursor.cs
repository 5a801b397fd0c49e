using System.Collections.Concurrent;

namespace ListSets;

/// <summary>
/// The scripts of the last slots of combinations. Those that start at some position are the end of the list of all
/// of them, so one script serves every prefix, and every source no longer than its own.
/// </summary>
internal static class CombinationScripts
{
    private static readonly ConcurrentDictionary<(int Width, int Slots), ulong[]> Known = new();

    /// <summary>A small family would not repay the set-up, and with k near n the runs are too short.</summary>
    public static bool Suit(int n, int k) => n is >= 12 and <= Script.MaxSourceLength && k >= 2 && 3 * k <= 2 * n;

    /// <summary>As many slots as keep the script within the processor's cache.</summary>
    public static int SlotsFor(int n, int k) => Math.Min(k, n switch { <= 64 => 3, <= 256 => 2, _ => 1 });

    /// <summary>A power of two, so that few scripts are ever made.</summary>
    public static int WidthFor(int n)
    {
        int width = 16;
        while (width < n)
            width *= 2;
        return width;
    }

    public static ulong[] Get(int width, int slots) => Known.GetOrAdd(
        (width, slots),
        static key => Script.Record(new SubsetsBySize(key.Width, key.Slots, key.Slots), key.Width));
}

/// <summary>A cursor over combinations of one size that offers runs.</summary>
internal sealed class ScriptedCombinationCursor<T> : CombinationCursor<T>
{
    private readonly int _slots;
    private readonly ulong[] _script;

    // The items, at the end of an array as wide as the script's source.
    private readonly T[] _source;

    public ScriptedCombinationCursor(T[] items, int[] positions)
        : base(items, positions, gap: 1, positions.Length)
    {
        OffersRuns = true;
        _slots = CombinationScripts.SlotsFor(items.Length, End);
        _source = new T[CombinationScripts.WidthFor(items.Length)];
        items.CopyTo(_source, _source.Length - items.Length);
        _script = CombinationScripts.Get(_source.Length, _slots);
    }

    public override bool TryGetRun(out RunOfRows<T> run)
    {
        // The combinadic of the scripted slots is the number of rows left in the script.
        int rowsLeft = Above(1);
        if (_slots > 1)
            rowsLeft += Above(2) * (Above(2) - 1) / 2;
        if (_slots > 2)
            rowsLeft += Above(3) * (Above(3) - 1) * (Above(3) - 2) / 6;
        run = new(_script, _script.Length - rowsLeft, _script.Length, _source);
        return true;
    }

    public override bool StepPastRun() => StepPast(End - _slots);

    private int Above(int slotFromEnd) => Items.Length - 1 - Positions[End - slotFromEnd];
}
