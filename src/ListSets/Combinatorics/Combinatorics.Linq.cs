using System.Numerics;

namespace ListSets;

// These are closer to a family than LINQ's, so the compiler picks them. Their names, answers and exceptions are LINQ's.
public static partial class Combinatorics
{
    /// <summary>The number of rows, without walking them.</summary>
    /// <exception cref="OverflowException">
    /// It does not fit; the <see cref="Family{TRow}.Count"/> property does.
    /// </exception>
    public static int Count<TRow>(this Family<TRow> source) => (int)CountUpTo(source, int.MaxValue);

    /// <inheritdoc cref="Count"/>
    public static long LongCount<TRow>(this Family<TRow> source) => (long)CountUpTo(source, long.MaxValue);

    /// <summary>The row at an index, without walking to it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The family has no such row.</exception>
    public static TRow ElementAt<TRow>(this Family<TRow> source, int index)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.RowAt(index, nameof(index));
    }

#if NET
    /// <inheritdoc cref="ElementAt{TRow}(Family{TRow}, int)"/>
    public static TRow ElementAt<TRow>(this Family<TRow> source, Index index)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.RowAt(index.IsFromEnd ? source.Count - index.Value : index.Value, nameof(index));
    }
#endif

    /// <summary>The rows after the first <paramref name="count"/>, without walking past those.</summary>
    public static IEnumerable<TRow> Skip<TRow>(this Family<TRow> source, int count)
    {
        ArgumentNullException.ThrowIfNull(source);
        if (count <= 0)
            return source;
        return source.Window.Has(count) ? source.From(count) : [];
    }

    /// <summary>The last row, without walking to it.</summary>
    /// <exception cref="InvalidOperationException">The family has no rows.</exception>
    public static TRow Last<TRow>(this Family<TRow> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        if (source.Window.IsEmpty)
            throw new InvalidOperationException($"{source} has no rows.");
        return source[source.Count - 1];
    }

    /// <summary>The last row, without walking to it; or the default value if there are none.</summary>
    public static TRow? LastOrDefault<TRow>(this Family<TRow> source)
    {
        ArgumentNullException.ThrowIfNull(source);
        return source.Window.IsEmpty ? default : source.Last();
    }

    private static BigInteger CountUpTo<TRow>(Family<TRow> source, long limit)
    {
        ArgumentNullException.ThrowIfNull(source);
        if (source.Window.Has(limit))
            throw new OverflowException($"{source} has too many rows for this method. Use its Count property.");
        return source.Count;
    }
}
