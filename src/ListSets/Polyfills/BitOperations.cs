namespace System.Numerics;

/// <summary>Bit counts, in software.</summary>
internal static class BitOperations
{
    public static int PopCount(ulong value)
    {
        value -= (value >> 1) & 0x5555555555555555;
        value = (value & 0x3333333333333333) + ((value >> 2) & 0x3333333333333333);
        value = (value + (value >> 4)) & 0x0F0F0F0F0F0F0F0F;
        return (int)((value * 0x0101010101010101) >> 56);
    }

    public static int TrailingZeroCount(ulong value) => PopCount(~value & (value - 1));

    public static int Log2(uint value)
    {
        int log = 0;
        while ((value >>= 1) != 0)
            log++;
        return log;
    }
}
