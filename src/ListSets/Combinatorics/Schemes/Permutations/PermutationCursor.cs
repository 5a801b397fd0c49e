namespace ListSets;

/// <summary>
/// The buffer holds the row and then the unused items in source order, and Positions holds the Lehmer code. Raising a
/// digit is then one swap, and resetting it a shift as long as the run of swaps before it.
/// </summary>
internal sealed class PermutationCursor<T> : Cursor<T>
{
    private readonly int _lastFreeSlot;

    // The items of the scripted slots in source order, as they stood when the run began.
    private readonly T[] _scripted = [];

    public PermutationCursor(T[] items, int[] arrangement, int[] digits)
        : base(items, arrangement, items.Length)
    {
        digits.CopyTo(Positions, 0);
        End = digits.Length;
        _lastFreeSlot = Math.Min(End, items.Length - 1) - 1;
        OffersRuns = End == items.Length && End > PermutationScript.Slots;
        if (OffersRuns)
            _scripted = new T[PermutationScript.Slots];
    }

    private int FirstScriptedSlot => End - PermutationScript.Slots;

    public override bool Step()
    {
        T[] buffer = Buffer;
        int slot = _lastFreeSlot;
        if (slot < 0 || slot + 2 != buffer.Length)
            return Raise(slot);

        // With two items left, raising the digit and resetting it are the same swap.
        (buffer[slot], buffer[slot + 1]) = (buffer[slot + 1], buffer[slot]);
        Positions[slot] ^= 1;
        return Positions[slot] == 1 || Raise(slot - 1);
    }

    public override bool StepPast(int prefixLength)
    {
        for (int slot = End - 1; slot >= prefixLength; slot--)
            Reset(slot);
        return Raise(prefixLength - 1);
    }

    public override bool TryGetRun(out RunOfRows<T> run)
    {
        run = new(PermutationScript.Steps, First: 0, PermutationScript.Steps.Length, _scripted);
        foreach (int digit in Key[FirstScriptedSlot..])
        {
            if (digit != 0)
                return false;
        }
        Row[FirstScriptedSlot..].CopyTo(_scripted);
        return true;
    }

    public override bool StepPastRun()
    {
        RewindRun();
        return Raise(FirstScriptedSlot - 1);
    }

    public override void RewindRun() => _scripted.AsSpan().CopyTo(Buffer.AsSpan(FirstScriptedSlot));

    private bool Raise(int slot)
    {
        T[] buffer = Buffer;
        for (; slot >= 0; slot--)
        {
            int next = slot + Positions[slot] + 1;
            if (next < buffer.Length)
            {
                Positions[slot]++;
                (buffer[slot], buffer[next]) = (buffer[next], buffer[slot]);
                return true;
            }
            Reset(slot);
        }
        return false;
    }

    private void Reset(int slot)
    {
        T[] buffer = Buffer;
        T item = buffer[slot];
        int home = slot + Positions[slot];
        Positions[slot] = 0;
        for (; slot < home; slot++)
            buffer[slot] = buffer[slot + 1];
        buffer[home] = item;
    }
}

/// <summary>The orders of the last few items.</summary>
internal static class PermutationScript
{
    public const int Slots = Script.MaxSlots;

    public static readonly ulong[] Steps = Script.Record(new PermutationScheme(Slots, Slots), Slots);
}
