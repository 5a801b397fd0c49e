using System.Diagnostics;
using System.Numerics;

namespace ListSets;

/// <summary>
/// A hash table of the positions in an array of a set's elements, by open addressing. Where hashes collide it gives up
/// at once, so that no lookup costs much more than the search.
/// </summary>
/// <remarks>
/// One that a set earned alone is over the set's own array, and never changes. One that a growing set earned has room,
/// and holds the elements in the order in which they were added, so a version with n elements sees the first n. Only
/// the newest version holds it, and only that adds to it, though a lookup in an older one may still be under way.
/// </remarks>
internal sealed class LookupIndex<T> : KernelHolder<T>
{
    public const int Absent = -1;

    /// <summary>The index cannot tell, and the array must be searched.</summary>
    public const int Unknown = -2;

    private const int MaxProbes = 8;
    private const int MaxCount = 1 << 27;
    private const uint Free = 0;

    // In a small table, room to spare is cheap, and most lookups then end at their first slot.
    private const int MinSlots = 128;

    private readonly T[] _items;
    private readonly InlineHash<T> _hasher;

    // A slot holds a position in the bits of the mask, and a tag from the hash above them.
    private readonly uint[] _slots;

    private HashState _start;
    private int _count;

    private LookupIndex(Kernel<T> kernel, T[] items, bool withRoom)
        : base(kernel)
    {
        int capacity = withRoom ? 2 << BitOperations.Log2((uint)items.Length + ((uint)items.Length / 4)) : items.Length;
        _slots = new uint[Math.Max(MinSlots, 4 << BitOperations.Log2((uint)capacity - 1))];
        _hasher = kernel.Hash;
        _count = items.Length;
        _items = items;
        Array.Resize(ref _items, capacity);
    }

    private enum Filling
    {
        Done,
        NeedsMoreBudget,
        Useless,
    }

    /// <summary>The state that the hash of a sought value starts from.</summary>
    public HashState Start => _start.ForSoughtValue();

    private uint Mask => (uint)_slots.Length - 1;

    public T this[int position] => _items[position];

    public bool IsOver(T[]? items) => ReferenceEquals(_items, items);

    /// <summary>The index with the least budget that tells nearly all elements apart, or failing that most.</summary>
    /// <returns>Null if none does, or some element must be searched for, or the table does not fit in memory.</returns>
    public static LookupIndex<T>? TryBuild(Kernel<T> kernel, T[] items, bool withRoom = false)
    {
        LookupIndex<T>? index = null;
        foreach (HashState start in HashBudget.Steps)
        {
            if (HashBudget.IsHopeless(start, kernel.Hash, items))
                continue;

            index ??= TryAllocate(kernel, items, withRoom);
            Filling result = index?.Fill(start) ?? Filling.Useless;
            if (result != Filling.NeedsMoreBudget)
                return result == Filling.Done ? index : null;
        }
        return null;
    }

    /// <summary>
    /// The position of the value among the first <paramref name="count"/>, <see cref="Absent"/> or
    /// <see cref="Unknown"/>.
    /// </summary>
    public int Find(T value, int count)
    {
        HashState hash = _hasher.Of(Start, value);
        if (hash.HasGivenUp)
            return Unknown;

        int position = Candidate(hash.Value, count);
        return position < 0 || Kernel.AreEqual(_items[position], value) ? position : Absent;
    }

    /// <summary>Adds a new element, and returns the index that has it: this one, a larger one, or none.</summary>
    public LookupIndex<T>? With(T item)
    {
        HashState hash = _hasher.Of(_start, item);
        if (hash.HasGivenUp)
            return null;

        _items[_count] = item;
        TryInsert(hash.Value, _count++);

        // Building afresh also chooses the budget afresh, in case the elements have come to look alike.
        return _count < _items.Length ? this : TryBuild(Kernel, _items, withRoom: true);
    }

    /// <summary>The one position that fits the hash, <see cref="Absent"/> or <see cref="Unknown"/>.</summary>
    public int Candidate(int hash, int count)
    {
        (uint home, uint tag) = Split(hash);
        for (uint probe = 0; probe < MaxProbes; probe++)
        {
            uint slot = _slots[(home + probe) & Mask];
            if (slot == Free)
                return Absent;
            if (TagOf(slot) == tag)
                return PositionOf(slot) < count ? PositionOf(slot) : Absent;
        }
        return Unknown;
    }

    private static LookupIndex<T>? TryAllocate(Kernel<T> kernel, T[] items, bool withRoom)
    {
        try
        {
            return items.Length <= MaxCount ? new(kernel, items, withRoom) : null;
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    private Filling Fill(HashState start)
    {
        _start = start;
        int leftOut = 0, forWantOfBudget = 0;
        for (int position = 0; position < _count; position++)
        {
            HashState hash = _hasher.Of(start, _items[position]);
            if (hash.HasGivenUp)
                return Filling.Useless;
            if (TryInsert(hash.Value, position))
                continue;

            if (++leftOut > _count / 2)
                return Filling.Useless;
            if (hash.IsPartial && !start.ReadsLargeSets && ++forWantOfBudget > _count / 32)
            {
                _slots.AsSpan().Clear();
                return Filling.NeedsMoreBudget;
            }
        }
        Debug.Assert(_slots.Count(slot => slot != Free) == _count - leftOut, "Each element placed has a slot.");
        return Filling.Done;
    }

    // Elements with one tag share a slot, which sends a lookup to the search. One that finds no room is left out:
    // its slots are all full, so a lookup gives up on it too.
    private bool TryInsert(int hash, int position)
    {
        (uint home, uint tag) = Split(hash);
        for (uint probe = 0; probe < MaxProbes; probe++)
        {
            ref uint slot = ref _slots[(home + probe) & Mask];
            bool isFree = slot == Free;
            if (isFree || TagOf(slot) == tag)
            {
                slot = SlotOf(tag, isFree ? position : Unknown);
                return isFree;
            }
        }
        return false;
    }

    // The offset keeps every slot that is in use above Free.
    private static uint SlotOf(uint tag, int position) => tag | (uint)(position - Unknown + 1);

    private int PositionOf(uint slot) => (int)(slot & Mask) + Unknown - 1;

    private uint TagOf(uint slot) => slot & ~Mask;

    // The hash's top bits choose the slot, and the rest are the tag.
    private (uint Home, uint Tag) Split(int hash)
    {
        ulong shifted = (ulong)(uint)hash * (uint)_slots.Length;
        return ((uint)(shifted >> 32), (uint)shifted);
    }
}
