using System.Numerics;

namespace ListSets;

/// <summary>
/// A hash table of the positions in a set's array, by open addressing. It never changes once built. Where hashes
/// collide it gives up at once, so that no lookup costs much more than the search.
/// </summary>
internal sealed class LookupIndex<T> : KernelHolder<T>
{
    public const int Absent = -1;

    /// <summary>The index cannot tell, and the array must be searched.</summary>
    public const int Unknown = -2;

    private const int MaxProbes = 8;
    private const int MaxCount = 1 << 28;
    private const uint Free = 0;

    // In a small table, room to spare is cheap, and most lookups then end at their first slot.
    private const int MinSlots = 128;

    private readonly T[] _items;
    private readonly Func<long, T, long> _hashOf;

    // A slot holds a position in the bits of the mask, and a tag from the hash above them.
    private readonly uint[] _slots;

    private LookupIndex(Kernel<T> kernel, T[] items, long start)
        : base(kernel)
    {
        _items = items;
        _hashOf = kernel.Hash;
        _slots = new uint[Math.Max(MinSlots, 4 << BitOperations.Log2((uint)items.Length - 1))];
        Start = start;
    }

    /// <summary>The state that each hash starts from.</summary>
    public long Start { get; }

    private uint Mask => (uint)_slots.Length - 1;

    /// <summary>The index, or null if it would tell few elements apart, or some element must be searched for.</summary>
    public static LookupIndex<T>? TryBuild(Kernel<T> kernel, T[] items)
    {
        if (items.Length > MaxCount || HashBudget.Choose(kernel.Hash, items) is not long start)
            return null;

        var index = new LookupIndex<T>(kernel, items, start);
        int placed = 0;
        for (int position = 0; position < items.Length; position++)
        {
            long hash = index._hashOf(start, items[position]);
            if (hash == HashState.GaveUp)
                return null;
            placed += index.TryInsert(hash, position) ? 1 : 0;
        }
        return placed > items.Length / 2 ? index : null;
    }

    /// <summary>The position of the value, <see cref="Absent"/> or <see cref="Unknown"/>.</summary>
    public int Find(T value)
    {
        long hash = _hashOf(Start, value);
        if (hash == HashState.GaveUp)
            return Unknown;

        int position = Candidate(hash);
        return position < 0 || Kernel.Compare(_items[position], value) == 0 ? position : Absent;
    }

    /// <summary>The one position that fits the hash, <see cref="Absent"/> or <see cref="Unknown"/>.</summary>
    public int Candidate(long hash)
    {
        (uint home, uint tag) = Split(hash);
        for (uint probe = 0; probe < MaxProbes; probe++)
        {
            uint slot = _slots[(home + probe) & Mask];
            if (slot == Free)
                return Absent;
            if (TagOf(slot) == tag)
                return PositionOf(slot);
        }
        return Unknown;
    }

    // Elements with one tag share a slot, which sends a lookup to the search. One that finds no room is left out:
    // its slots are all full, so a lookup gives up on it too.
    private bool TryInsert(long hash, int position)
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
    private (uint Home, uint Tag) Split(long hash)
    {
        ulong shifted = (ulong)(uint)hash * (uint)_slots.Length;
        return ((uint)(shifted >> 32), (uint)shifted);
    }
}
