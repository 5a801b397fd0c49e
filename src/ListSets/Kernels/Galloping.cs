namespace ListSets;

/// <summary>Merges m elements with n, for m far below n, in O(m log(n/m)) comparisons.</summary>
internal static class Galloping
{
    public static T[] Merge<T>(Kernel<T> kernel, T[] left, T[] right, Keep keep)
    {
        // Locating everything first gives the exact length, so the long side is copied only once.
        (T[] few, T[] many) = left.Length <= right.Length ? (left, right) : (right, left);
        using var positions = new Scratch<int>(few.Length);
        Locate(kernel, few, many, positions.Span);
        return Assemble(left, right, keep, positions.Span);
    }

    /// <summary>The kept regions, given where a search of the longer side found each element of the other.</summary>
    public static T[] Assemble<T>(T[] left, T[] right, Keep keep, ReadOnlySpan<int> positions)
    {
        bool leftIsFew = left.Length <= right.Length;
        T[] few = leftIsFew ? left : right, many = leftIsFew ? right : left;
        bool keepFew = keep.Has(leftIsFew ? Keep.LeftOnly : Keep.RightOnly);
        bool keepMany = keep.Has(leftIsFew ? Keep.RightOnly : Keep.LeftOnly);
        bool keepBoth = keep.Has(Keep.Both);

        int shared = 0;
        foreach (int position in positions)
            shared += position >= 0 ? 1 : 0;
        int fromFew = keepFew ? few.Length - shared : 0;
        int fromMany = keepMany ? many.Length - shared : 0;
        int length = checked(fromFew + fromMany + (keepBoth ? shared : 0));
        if (keep.LeavesUnchanged(left.Length, length))
            return left;

        T[] result = Arrays.Allocate<T>(length);
        Span<T> slots = result;
        int read = 0, written = 0;
        for (int i = 0; i < few.Length; i++)
        {
            int position = positions[i];
            bool found = position >= 0;
            int passed = keepMany ? Positions.InsertionPoint(position) - read : 0;
            if (passed == 1)
                slots[written++] = many[read];
            else if (passed > 1)
                written = Arrays.Append(new ReadOnlySpan<T>(many, read, passed), slots, written);
            if (found ? keepBoth : keepFew)
                slots[written++] = found && !leftIsFew ? many[position] : few[i];
            read = Positions.After(position);
        }
        if (keepMany)
            Arrays.Append<T>(many.AsSpan(read), result, written);
        return result;
    }

    public static int Count<T>(Kernel<T> kernel, ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough)
    {
        int start = 0, count = 0;
        for (int i = 0; i < few.Length && count < enough; i++)
        {
            int position = Find(kernel, many, few[i], start, many.Length / few.Length);
            count += present == (position >= 0) ? 1 : 0;
            start = Positions.After(position);
        }
        return count;
    }

    /// <summary>Writes the position of each of the few among the many.</summary>
    private static void Locate<T>(Kernel<T> kernel, ReadOnlySpan<T> few, ReadOnlySpan<T> many, Span<int> positions)
    {
        int start = 0, gap = many.Length / few.Length;
        for (int i = 0; i < few.Length; i++)
        {
            positions[i] = Find(kernel, many, few[i], start, gap);
            start = Positions.After(positions[i]);
        }
    }

    /// <summary>Searches windows that double in length, beginning with the expected gap between two hits.</summary>
    private static int Find<T>(Kernel<T> kernel, ReadOnlySpan<T> sorted, T value, int start, long window)
    {
        while (window < sorted.Length - start && kernel.Compare(sorted[start + (int)window - 1], value) < 0)
        {
            start += (int)window;
            window *= 2;
        }
        int position = kernel.Search(sorted.Slice(start, (int)Math.Min(window, sorted.Length - start)), value);
        return position >= 0 ? position + start : position - start;
    }
}
