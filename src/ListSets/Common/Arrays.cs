namespace ListSets;

/// <summary>Copies that skip zeroing the memory they are about to fill.</summary>
internal static class Arrays
{
    public static T[] Allocate<T>(int length) => length == 0 ? [] : GC.AllocateUninitializedArray<T>(length);

    public static T[] Copy<T>(ReadOnlySpan<T> source)
    {
        T[] copy = Allocate<T>(source.Length);
        source.CopyTo(copy);
        return copy;
    }

    public static T[] Concat<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second)
    {
        T[] result = Allocate<T>(checked(first.Length + second.Length));
        first.CopyTo(result);
        second.CopyTo(result.AsSpan(first.Length));
        return result;
    }

    public static T[] Insert<T>(T[] source, int index, T item)
    {
        T[] result = Allocate<T>(source.Length + 1);
        Span<T> slots = result;
        new ReadOnlySpan<T>(source, 0, index).CopyTo(slots);
        new ReadOnlySpan<T>(source)[index..].CopyTo(slots[(index + 1)..]);
        slots[index] = item;
        return result;
    }

    /// <summary>A copy in which other items take the place of a range.</summary>
    public static T[] Splice<T>(ReadOnlySpan<T> source, int start, int dropped, ReadOnlySpan<T> added)
    {
        var result = new T[source.Length - dropped + added.Length];
        Span<T> slots = result;
        source[..start].CopyTo(slots);
        added.CopyTo(slots[start..]);
        source[(start + dropped)..].CopyTo(slots[(start + added.Length)..]);
        return result;
    }

    public static T[] Replace<T>(T[] source, int index, T item)
    {
        T[] result = Copy<T>(source);
        result[index] = item;
        return result;
    }

    public static T[] RemoveAt<T>(T[] source, int index) =>
        Concat<T>(source.AsSpan(0, index), source.AsSpan(index + 1));

    /// <summary>Copies to a position in the destination, and returns the position after the copy.</summary>
    public static int Append<T>(ReadOnlySpan<T> source, Span<T> destination, int position)
    {
        source.CopyTo(destination[position..]);
        return position + source.Length;
    }
}
