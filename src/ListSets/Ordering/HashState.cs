using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Adds a value to a hash.</summary>
internal delegate HashState Hasher<in T>(HashState state, T value);

/// <summary>A hash in the making, with its depth and what is left of its budget.</summary>
/// <remarks>
/// A whole hash reads all of a value. A bounded one, for the lookup index, stops when its budget is spent, and reads
/// only parts that cannot change and that the library itself knows to agree with the order. The members share one
/// number, which stays in a register and which generated code passes along.
/// </remarks>
internal readonly struct HashState(long packed)
{
    public const int MaxBudget = 64;

    // From the low end: 32 bits of hash, 8 of depth, the flags, and the parts left.
    private const int DepthShift = 32, PartsShift = 48;
    private const long HashBits = uint.MaxValue, DepthBits = 0xFFL << DepthShift, PartsBits = -1L << PartsShift;
    private const long WholeFlag = 1L << 40, SkippedFlag = 1L << 41, GaveUpFlag = 1L << 42;
    private const long LargeSetsFlag = 1L << 43, SoughtFlag = 1L << 44;

    public readonly long Packed = packed;

    public static HashState Whole => new(((long)MaxBudget << PartsShift) | WholeFlag);

    public int Value => (int)Packed;

    public int Depth => (byte)(Packed >> DepthShift);

    public int PartsLeft => (int)(Packed >> PartsShift);

    public bool IsBounded => (Packed & WholeFlag) == 0;

    public bool IsSpent => (Packed & (PartsBits | WholeFlag)) == 0;

    /// <summary>Whether a bounded hash has left something out or, for a whole one, would have.</summary>
    public bool IsPartial => PartsLeft == 0 || (Packed & SkippedFlag) != 0;

    /// <summary>Whether there is a part that only a search can place, or refuse.</summary>
    public bool HasGivenUp => (Packed & GaveUpFlag) != 0;

    /// <summary>Whether a large inner set adds the hash of all its elements, and not a sample of them.</summary>
    public bool ReadsLargeSets => (Packed & LargeSetsFlag) != 0;

    /// <summary>Whether the value is being looked up, so that work on it may serve only once.</summary>
    public bool IsOfSoughtValue => (Packed & SoughtFlag) != 0;

    public static HashState Bounded(int budget) => new((long)budget << PartsShift);

    public HashState WithLargeSets() => new(Packed | LargeSetsFlag);

    public HashState ForSoughtValue() => new(Packed | SoughtFlag);

    /// <summary>Notes a part that a bounded hash must not read.</summary>
    public HashState AsPartial() => new(Packed | SkippedFlag);

    public HashState GiveUp() => new((Packed & ~PartsBits) | GaveUpFlag);

    /// <summary>The start of another hash, of the same sort and at the same depth, with a full budget.</summary>
    public HashState Afresh() => new(Bounded(MaxBudget).Packed | (Packed & (DepthBits | WholeFlag | SoughtFlag)));

    /// <summary>Charges for a part, and goes down into it. Depth is counted only as far as it matters.</summary>
    /// <remarks>The hash moves too, or trees that differ only in shape would collide.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashState Enter()
    {
        long deeper = Charge(1).Packed + (Depth < ListSets.Depth.Checked ? 1L << DepthShift : 0);
        return new((deeper & ~HashBits) | (uint)(Value + 1));
    }

    /// <summary>Adds a part that is null, which must not look like one that holds 0.</summary>
    public HashState AddNull() => Add(Hashing.OfNull);

    public HashState AtDepthOf(HashState outer) => new((Packed & ~DepthBits) | (outer.Packed & DepthBits));

    /// <summary>Charges for a part that has no parts, and adds its hash, unless the budget is spent.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashState Visit(int hash, int cost = 1) => IsSpent ? this : Charge(cost).Add(hash);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashState Add(int hash)
    {
        uint sofar = (uint)Packed;
        ulong mixed = (((ulong)(sofar ^ (sofar >> 15)) << 32) + (uint)hash + 1) * Hashing.GoldenRatio;
        return new((Packed & ~HashBits) | (long)(mixed >> 32));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HashState Charge(int cost) =>
        new(cost <= PartsLeft ? Packed - ((long)cost << PartsShift) : Packed & ~PartsBits);
}
