using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The sort key of a number, enum, date or <see cref="Guid"/>. It is no wider than the value.</summary>
internal sealed class ScalarKey<T> : SortKey<T>
{
    // The JIT takes this for a constant, and drops the other cases.
    public static readonly ScalarKind Kind = Scalars.KindOf(typeof(T));

    public override bool IsExact => Kind.HasExactKey();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(T value) => Kind switch
    {
        ScalarKind.Signed => BitsOf(value) ^ TopBit,
        ScalarKind.Unsigned => BitsOf(value),
        ScalarKind.Half => OfFloat(BitsOf(value), infinity: 0x7C00),
        ScalarKind.Single => OfFloat(BitsOf(value), infinity: 0x7F80_0000),
        ScalarKind.Double => OfFloat(BitsOf(value), infinity: 0x7FF0_0000_0000_0000),
        ScalarKind.DateTime => (ulong)Unsafe.BitCast<T, DateTime>(value).Ticks,
        ScalarKind.DateTimeOffset => (ulong)Unsafe.BitCast<T, DateTimeOffset>(value).UtcTicks,
        _ => OfGuid(Unsafe.BitCast<T, Guid>(value)),
    };

    public static void Fill(ReadOnlySpan<T> items, Span<ulong> keys)
    {
        for (int i = 0; i < items.Length; i++)
            keys[i] = Of(items[i]);
    }

    public override bool TryFill(ReadOnlySpan<T> items, Span<ulong> keys)
    {
        Fill(items, keys);
        return true;
    }

    private static ulong TopBit => 1UL << ((8 * Unsafe.SizeOf<T>()) - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong BitsOf(T value) => Unsafe.SizeOf<T>() switch
    {
        1 => Unsafe.BitCast<T, byte>(value),
        2 => Unsafe.BitCast<T, ushort>(value),
        4 => Unsafe.BitCast<T, uint>(value),
        _ => Unsafe.BitCast<T, ulong>(value),
    };

    // The magnitude, to either side of the middle, so that the two zeros meet there. Every NaN is 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong OfFloat(ulong bits, ulong infinity)
    {
        ulong magnitude = bits & (TopBit - 1);
        ulong negative = 0 - (bits / TopBit);
        return magnitude > infinity ? 0 : TopBit + ((magnitude ^ negative) - negative);
    }

    private static ulong OfGuid(Guid guid)
    {
        Span<byte> bytes = stackalloc byte[16];
        _ = guid.TryWriteBytes(bytes, bigEndian: true, out _);
        return BinaryPrimitives.ReadUInt64BigEndian(bytes);
    }
}
