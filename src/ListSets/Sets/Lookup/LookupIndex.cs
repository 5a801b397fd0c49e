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

    // In a small table, room to spare is cheap, and most lookups then end at their first slot.
    private const int MinSlots = 128;

    // Hashing reads all of a string, where a comparison stops at the first difference.
    private const int MaxHashedTextLength = 200;

    private readonly T[] _items;
    private readonly Func<T, int> _hashOf;

    // A record's subclass may have no order, which only the search would report.
    private readonly Type? _exactType;

    // Zero, or a position plus one in the bits of the mask, and a part of its hash above them.
    private readonly uint[] _slots;

    private LookupIndex(Kernel<T> kernel, T[] items)
        : base(kernel)
    {
        _items = items;
        _hashOf = kernel.Hash;
        _exactType = typeof(T).IsSealed ? null : typeof(T);
        _slots = new uint[Math.Max(MinSlots, 4 << BitOperations.Log2((uint)items.Length - 1))];
        for (int position = 0; position < items.Length; position++)
            Insert(position);
    }

    private uint Mask => (uint)_slots.Length - 1;

    /// <summary>The index, or null unless the elements are known to keep hashes that agree with the order.</summary>
    public static LookupIndex<T>? TryBuild(Kernel<T> kernel, T[] items) =>
        items.Length <= MaxCount && FixedValues.All(kernel, items) ? new(kernel, items) : null;

    /// <summary>The position of the value, <see cref="Absent"/> or <see cref="Unknown"/>.</summary>
    public int Find(T value)
    {
        if (!typeof(T).IsValueType && !IsWorthHashing(value))
            return Unknown;

        int position = Candidate(_hashOf(value));
        return position < 0 || Kernel.Compare(_items[position], value) == 0 ? position : Unknown;
    }

    /// <summary>The first position whose hash looks the same, <see cref="Absent"/> or <see cref="Unknown"/>.</summary>
    public int Candidate(int hash)
    {
        (uint home, uint tag) = Split(hash);
        for (uint probe = 0; probe < MaxProbes; probe++)
        {
            uint slot = _slots[(home + probe) & Mask];
            if (slot == 0)
                return Absent;
            if ((slot ^ tag) <= Mask)
                return (int)(slot ^ tag) - 1;
        }
        return Unknown;
    }

    private bool IsWorthHashing(T value) => value is string text
        ? text.Length <= MaxHashedTextLength
        : value is not null && (_exactType is null || value.GetType() == _exactType);

    // An element that finds no room is left out. Its slots are then all full, so a lookup gives up on it.
    private void Insert(int position)
    {
        (uint home, uint tag) = Split(_hashOf(_items[position]));
        for (uint probe = 0; probe < MaxProbes; probe++)
        {
            ref uint slot = ref _slots[(home + probe) & Mask];
            if (slot == 0)
            {
                slot = tag | (uint)(position + 1);
                return;
            }
        }
    }

    private (uint Home, uint Tag) Split(int hash)
    {
        ulong spread = (uint)hash * Hashing.GoldenRatio;
        return ((uint)(((spread >> 32) * (uint)_slots.Length) >> 32), (uint)spread & ~Mask);
    }
}
