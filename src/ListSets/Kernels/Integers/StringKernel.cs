using System.Numerics;

namespace ListSets;

/// <summary>
/// The kernel for ordinal strings. It sorts integers that hold the start of each string above its index,
/// and compares only the strings whose starts tie.
/// </summary>
internal sealed class StringKernel() : ComparisonKernel<string, OrdinalOrder>(StringComparer.Ordinal, default)
{
    private const int ComparisonLength = 64;

    /// <summary>A number that never falls as the text rises: a byte for each character, and three for one from U+00FF on.</summary>
    public static ulong Pack(ReadOnlySpan<char> text)
    {
        ulong bits = 0;
        for (int i = 0, used = 0; i < text.Length && used < 64; i++)
        {
            bool narrow = text[i] < 0xFF;
            bits |= (narrow ? (ulong)text[i] << 56 : (0xFF0000UL | text[i]) << 40) >> used;
            used += narrow ? 8 : 24;
        }
        return bits;
    }

    protected override string[] SortDistinct(ReadOnlySpan<string> items)
    {
        if (items.Length <= ComparisonLength)
            return base.SortDistinct(items);

        using Scratch<ulong> keys = new(items.Length), spare = new(items.Length);
        ulong indexMask = BitOperations.RoundUpToPowerOf2((ulong)items.Length) - 1;
        int shared = SharedPrefixLength(items);
        for (int i = 0; i < items.Length; i++)
            keys.Span[i] = (Pack(items[i].AsSpan(shared)) & ~indexMask) | (uint)i;
        Span<ulong> sorted = RadixSort.Sort(keys.Span, spare.Span);

        using var result = new Scratch<string>(items.Length);
        int distinct = 0;
        for (int i = 0; i < sorted.Length;)
        {
            int ties = 0;
            for (ulong first = sorted[i]; i < sorted.Length && (sorted[i] ^ first) <= indexMask; i++)
                result.Span[distinct + ties++] = items[(int)(sorted[i] & indexMask)];
            distinct += ties == 1 ? 1 : MergeSort.SortDistinct(result.Span.Slice(distinct, ties), default(OrdinalOrder));
        }
        return Arrays.Copy<string>(result.Span[..distinct]);
    }

    private static int SharedPrefixLength(ReadOnlySpan<string> items)
    {
        ReadOnlySpan<char> prefix = items[0];
        for (int i = 1; i < items.Length && !prefix.IsEmpty; i++)
            prefix = prefix[..prefix.CommonPrefixLength(items[i])];
        return prefix.Length;
    }
}
