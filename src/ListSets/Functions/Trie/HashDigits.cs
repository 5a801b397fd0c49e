using System.Numerics;

namespace ListSets;

/// <summary>
/// A hash read as digits, from the least significant. A shift is the position of a digit's lowest bit.
/// </summary>
internal static class HashDigits
{
    // Nodes of 32 ways measure faster than those of 16.
    public const int Bits = 5;
    public const int Radix = 1 << Bits;

    /// <summary>The shift past the last digit, where only whole hashes are left.</summary>
    public const int Exhausted = 32;

    public static int Digit(uint hash, int shift) => (int)(hash >> shift) & (Radix - 1);

    /// <summary>The digit as its bit in a node's bitmaps.</summary>
    public static uint Bit(uint hash, int shift) => 1u << Digit(hash, shift);

    public static uint LowestBit(uint map) => map & (0 - map);

    /// <summary>Where a bit's item is in the array that holds one item for each bit of the map.</summary>
    public static int IndexOf(uint bit, uint map) => BitOperations.PopCount(map & (bit - 1));

    public static uint Below(uint hash, int shift) => hash & (uint)((1UL << shift) - 1);

    /// <summary>The shift of the first digit that is not zero in the exclusive or of some hashes.</summary>
    public static int FirstDifference(uint differences) =>
        differences == 0 ? Exhausted : BitOperations.TrailingZeroCount(differences) / Bits * Bits;
}
