using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>One pass over two sorted spans of similar length.</summary>
internal static class LinearMerge
{
    /// <summary>Writes the kept regions and returns their length.</summary>
    /// <remarks>Inlined into a caller, the loop runs short of registers.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Merge<T>(
        ReadOnlySpan<T> left, ReadOnlySpan<T> right, Keep keep, Span<T> destination, InlineOrder<T> order)
    {
        int i = 0, j = 0, written = 0;
        while (i < left.Length && j < right.Length)
        {
            Prefetch.Ahead(left, i);
            Prefetch.Ahead(right, j);
            int sign = order.Compare(left[i], right[j]);
            if (sign < 0)
            {
                if (keep.Has(Keep.LeftOnly))
                    destination[written++] = left[i];
                i++;
            }
            else if (sign > 0)
            {
                if (keep.Has(Keep.RightOnly))
                    destination[written++] = right[j];
                j++;
            }
            else
            {
                if (keep.Has(Keep.Both))
                    destination[written++] = left[i];
                i++;
                j++;
            }
        }
        return AppendTails(left[i..], right[j..], keep, destination, written);
    }

    /// <summary>Ends a merge once one side has run out, and returns the length of the result.</summary>
    public static int AppendTails<T>(
        ReadOnlySpan<T> left, ReadOnlySpan<T> right, Keep keep, Span<T> destination, int written)
    {
        if (left.IsEmpty)
            return keep.Has(Keep.RightOnly) ? Arrays.Append(right, destination, written) : written;
        return keep.Has(Keep.LeftOnly) ? Arrays.Append(left, destination, written) : written;
    }

    public static int Count<T>(
        ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough, InlineOrder<T> order)
    {
        int i = 0, j = 0, count = 0;
        while (i < few.Length && j < many.Length && count < enough)
        {
            Prefetch.Ahead(few, i);
            Prefetch.Ahead(many, j);
            int sign = order.Compare(few[i], many[j]);
            if (sign <= 0)
            {
                count += present == (sign == 0) ? 1 : 0;
                i++;
            }
            if (sign >= 0)
                j++;
        }
        return present || j < many.Length ? count : count + few.Length - i;
    }
}
