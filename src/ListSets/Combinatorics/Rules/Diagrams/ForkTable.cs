using System.Numerics;

namespace ListSets;

/// <summary>The forks of a diagram that is being made. Equal forks get one number.</summary>
internal sealed class ForkTable
{
    private static readonly Fork[] Ends =
        [new(Choice.None, Fork.DeadEnd, Fork.DeadEnd), new(Choice.None, Fork.DeadEnd, Fork.End)];

    private readonly Diagram? _source;

    // This is the source's own array until a fork is added.
    private Fork[] _forks;

    // The numbers of the forks, by open addressing, and at most half full. It is made when the first fork is looked up.
    private int[] _slots = [];

    /// <param name="source">
    /// A diagram whose forks keep their numbers, so that parts which do not change cost nothing.
    /// </param>
    public ForkTable(Diagram? source = null)
    {
        _source = source;
        _forks = source?.Forks ?? Ends;
        Count = _forks.Length;
    }

    public int Count { get; private set; }

    public ref readonly Fork this[int number] => ref _forks[number];

    /// <summary>
    /// The number of the rows that take the position and go on one way, or skip it and go on the other.
    /// </summary>
    public int Make(int position, int take, int skip) => take == Fork.DeadEnd ? skip : Share(new(position, take, skip));

    /// <summary>The number of an equal fork, which is added if there is none.</summary>
    public int Share(Fork fork)
    {
        if (2 * Count >= _slots.Length)
            Reindex();

        ref int number = ref SlotOf(fork);
        if (number == 0)
        {
            if (Count == _forks.Length)
                Array.Resize(ref _forks, _slots.Length / 2);
            _forks[number = Count++] = fork;
        }
        return number;
    }

    /// <summary>The diagram of the forks that can be reached from one.</summary>
    public Diagram ToDiagram(int first)
    {
        if (first == _source?.First)
            return _source;

        // The index is done with, so its room holds first a mark, and then the new number, of each fork that stays.
        int[] numbers = _slots.Length >= Count ? _slots : new int[Count];
        _slots = [];
        Array.Clear(numbers, 0, Count);
        numbers[first] = 1;
        int count = Ends.Length;
        for (int fork = first; fork > Fork.End; fork--)
        {
            if (numbers[fork] != 0)
                (numbers[_forks[fork].Take], numbers[_forks[fork].Skip], count) = (1, 1, count + 1);
        }

        var kept = new Fork[count];
        Ends.CopyTo(kept, 0);
        (numbers[Fork.DeadEnd], numbers[Fork.End], count) = (Fork.DeadEnd, Fork.End, Ends.Length);
        for (int fork = Fork.End + 1; fork <= first; fork++)
        {
            (int position, int take, int skip) = _forks[fork];
            if (numbers[fork] != 0)
                kept[numbers[fork] = count++] = new(position, numbers[take], numbers[skip]);
        }
        return new(kept, numbers[first]);
    }

    private void Reindex()
    {
        _slots = new int[4 << BitOperations.Log2((uint)Count)];
        for (int number = Fork.End + 1; number < Count; number++)
            SlotOf(_forks[number]) = number;
    }

    /// <summary>The slot that holds an equal fork's number, or else the free slot where it belongs.</summary>
    private ref int SlotOf(Fork fork)
    {
        int[] slots = _slots;
        for (int slot = Hashing.Mix(fork.Take + (fork.Position * 0x3D4D51CB), fork.Skip); ; slot++)
        {
            ref int number = ref slots[slot & (slots.Length - 1)];
            if (number == 0 || _forks[number] == fork)
                return ref number;
        }
    }
}
