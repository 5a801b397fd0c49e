namespace ListSets;

/// <summary>
/// A user's test of the items in some slots. A state is the next slot, and a number that stands for the positions that
/// have been noted so far. After the last of the slots there is only one state.
/// </summary>
internal sealed class SlotRule<T>(T[] items, int[] slots, RowPredicate<T> accept) : IRule<(int Slot, int Noted)>
{
    private const int Passed = -1, Nothing = -1;

    private readonly int[] _ascending = ListSet.Setify(slots).Items;
    private readonly int[] _positions = new int[slots.Length];
    private readonly T[] _shown = new T[slots.Length];
    private readonly List<(int Earlier, int Position)> _notes = [];
    private readonly Dictionary<(int Earlier, int Position), int> _numbers = [];

    public (int Slot, int Noted) Seed => (0, Nothing);

    public string Advice => StateLimit.ForSlots;

    public bool TryStep((int Slot, int Noted) state, int position, out (int Slot, int Noted) next)
    {
        next = state;
        if (state.Slot == Passed)
            return true;

        int index = Array.BinarySearch(_ascending, state.Slot);
        if (index == _ascending.Length - 1 && index >= 0)
        {
            next = (Passed, Nothing);
            return accept(ItemsAtSlots(state.Noted, position));
        }

        next = (state.Slot + 1, index < 0 ? state.Noted : NumberOf((state.Noted, position)));
        return true;
    }

    // Only a rule with no slots has not been asked by the end of a row.
    public bool Accepts((int Slot, int Noted) state) => state.Slot == Passed || accept([]);

    public bool AcceptsAll((int Slot, int Noted) state) => state.Slot == Passed;

    private int NumberOf((int Earlier, int Position) note)
    {
        if (_numbers.TryGetValue(note, out int number))
            return number;

        _notes.Add(note);
        return _numbers[note] = _notes.Count - 1;
    }

    private T[] ItemsAtSlots(int noted, int lastPosition)
    {
        _positions[_ascending.Length - 1] = lastPosition;
        for (int i = _ascending.Length - 2; i >= 0; i--)
            (noted, _positions[i]) = _notes[noted];
        for (int i = 0; i < slots.Length; i++)
            _shown[i] = items[_positions[Array.BinarySearch(_ascending, slots[i])]];
        return _shown;
    }
}
