using System.Diagnostics;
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
    private readonly InlineHash<T> _hasher;

    // A slot holds a position in the bits of the mask, and a tag from the hash above them.
    private readonly uint[] _slots;

    private LookupIndex(Kernel<T> kernel, T[] items)
        : base(kernel)
    {
        _items = items;
        _hasher = kernel.Hash;
        _slots = new uint[Math.Max(MinSlots, 4 << BitOperations.Log2((uint)items.Length - 1))];
    }

    private enum Filling
    {
        Done,
        NeedsMoreBudget,
        Useless,
    }

    /// <summary>The state that the hash of a sought value starts from.</summary>
    public HashState Start { get; private set; }

    private uint Mask => (uint)_slots.Length - 1;

    /// <summary>The index with the least budget that tells nearly all elements apart, or failing that most.</summary>
    /// <returns>Null if none does, or some element must be searched for, or the table does not fit in memory.</returns>
    public static LookupIndex<T>? TryBuild(Kernel<T> kernel, T[] items)
    {
        LookupIndex<T>? index = null;
        foreach (HashState start in HashBudget.Steps)
        {
            if (HashBudget.IsHopeless(start, kernel.Hash, items))
                continue;

            index ??= TryAllocate(kernel, items);
            Filling result = index?.Fill(start) ?? Filling.Useless;
            if (result != Filling.NeedsMoreBudget)
                return result == Filling.Done ? index : null;
        }
        return null;
    }

    /// <summary>The position of the value, <see cref="Absent"/> or <see cref="Unknown"/>.</summary>
    public int Find(T value)
    {
        HashState hash = _hasher.Of(Start, value);
        if (hash.HasGivenUp)
            return Unknown;

        int position = Candidate(hash.Value);
        return position < 0 || Kernel.AreEqual(_items[position], value) ? position : Absent;
    }

    /// <summary>The one position that fits the hash, <see cref="Absent"/> or <see cref="Unknown"/>.</summary>
    public int Candidate(int hash)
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

    private static LookupIndex<T>? TryAllocate(Kernel<T> kernel, T[] items)
    {
        try
        {
            return items.Length <= MaxCount ? new(kernel, items) : null;
        }
        catch (OutOfMemoryException)
        {
            return null;
        }
    }

    private Filling Fill(HashState start)
    {
        Start = start.ForSoughtValue();
        int leftOut = 0, forWantOfBudget = 0;
        for (int position = 0; position < _items.Length; position++)
        {
            HashState hash = _hasher.Of(start, _items[position]);
            if (hash.HasGivenUp)
                return Filling.Useless;
            if (TryInsert(hash.Value, position))
                continue;

            if (++leftOut > _items.Length / 2)
                return Filling.Useless;
            if (hash.IsPartial && !start.ReadsLargeSets && ++forWantOfBudget > _items.Length / 32)
            {
                _slots.AsSpan().Clear();
                return Filling.NeedsMoreBudget;
            }
        }
        Debug.Assert(_slots.Count(slot => slot != Free) == _items.Length - leftOut, "Each element placed has a slot.");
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
