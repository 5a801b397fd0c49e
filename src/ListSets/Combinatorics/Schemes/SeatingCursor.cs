namespace ListSets;

/// <summary>Steps through rows in which each slot takes a seat in a group, ascending by their groups.</summary>
internal abstract class SeatingCursor<T> : Cursor<T>
{
    private readonly int[] _sizes;
    private readonly int[] _taken;

    protected SeatingCursor(T[] items, int[] positions, int[] sizes, IEnumerable<int> groups)
        : base(items, positions, positions.Length)
    {
        _sizes = sizes;
        _taken = new int[sizes.Length];
        foreach (int group in groups)
            _taken[group]++;
    }

    /// <summary>Whether empty groups are interchangeable, so that only the first may be entered.</summary>
    protected virtual bool GroupsAreAlike => false;

    public sealed override bool Step() => StepPast(End);

    public sealed override bool StepPast(int prefixLength)
    {
        for (int slot = End - 1; slot >= 0; slot--)
        {
            int group = GroupOf(Positions[slot]);
            _taken[group]--;
            if (slot >= prefixLength || (GroupsAreAlike && _taken[group] == 0))
                continue;

            int next = FirstWithRoom(group + 1);
            if (next < _sizes.Length)
            {
                Seat(slot, next);
                SeatInOrderFrom(slot + 1);
                return true;
            }
        }
        return false;
    }

    protected abstract int GroupOf(int position);

    protected abstract int PositionOf(int group, int seat);

    private int FirstWithRoom(int group)
    {
        while (group < _sizes.Length && _taken[group] == _sizes[group])
            group++;
        return group;
    }

    private void Seat(int slot, int group) => Place(slot, PositionOf(group, _taken[group]++));

    private void SeatInOrderFrom(int slot)
    {
        for (int group = 0; slot < End; slot++)
        {
            group = FirstWithRoom(group);
            Seat(slot, group);
        }
    }
}
