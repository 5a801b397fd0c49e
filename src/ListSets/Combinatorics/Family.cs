using System.Collections;
using System.Diagnostics;
using System.Numerics;

namespace ListSets;

/// <summary>
/// A lazy, ordered collection of rows that is counted, indexed, sliced and sampled without being enumerated.
/// </summary>
/// <remarks>
/// A family's order never changes between releases, so a rank can be stored. Rows are the caller's to keep.
/// </remarks>
/// <typeparam name="TRow">The type of a row.</typeparam>
[DebuggerDisplay("{ToString(),nq}")]
public class Family<TRow> : IEnumerable<TRow>, IMayBeHuge
{
    private readonly RowFormat<TRow> _format;

    internal Family(RankWindow window, RowFormat<TRow> format)
    {
        Window = window;
        _format = format;
    }

    /// <summary>The exact number of rows, computed on first use.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    public BigInteger Count => Window.Count;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal RankWindow Window { get; }

    /// <summary>The row at a rank, without walking. In most families, about k log n operations on ranks.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The rank is outside [0, <see cref="Count"/>).</exception>
    public TRow this[BigInteger rank] => RowAt(rank, nameof(rank));

    /// <summary>
    /// The lowest rank of an equal row, or -1, without walking. In most families, about k log n operations on ranks.
    /// </summary>
    /// <remarks>Lists are compared by content. A set is equal only if it has the source's comparer.</remarks>
    /// <example><code>BigInteger rank = Combinatorics.Permutations("abc").RankOf(['b', 'a', 'c']); // 2</code></example>
    public BigInteger RankOf(TRow row) => Window.RankOf(_format.Candidates(row));

    /// <summary>Whether <see cref="RankOf"/> would find the row.</summary>
    public bool Contains(TRow row) => Window.Contains(_format.Candidates(row));

    /// <summary>
    /// The <paramref name="count"/> rows from <paramref name="start"/> on, as a family ranked from 0. A walk of it
    /// unranks once, then steps.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The range is not inside [0, <see cref="Count"/>].</exception>
    /// <example><code>var remaining = family.Slice(done, family.Count - done);</code></example>
    public Family<TRow> Slice(BigInteger start, BigInteger count)
    {
        if (!HasAtLeast(start))
            throw OutOfRange(nameof(start), start, "at most");
        if (count.Sign < 0 || !HasAtLeast(start + count))
            throw OutOfRange(nameof(count), count, "with the start at most");
        return Over(Window.Slice(start, count));
    }

    /// <summary>
    /// One page of the rows, as a family ranked from 0. The last page may be short, and those after it are empty. It
    /// costs the same for any page.
    /// </summary>
    /// <param name="index">The number of the page, counted from 0.</param>
    /// <param name="size">How many rows a full page has.</param>
    /// <example><code>var shown = Combinatorics.CrossProduct(options).Page(40_000, 50).ToList();</code></example>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or the size is less than 1.</exception>
    public Family<TRow> Page(BigInteger index, int size)
    {
        if (index.Sign < 0)
            throw OutOfRange(nameof(index), index, bound: "");

        BigInteger start = index * Guard.Positive(size);
        if (!Window.Has(start))
            return Over(Window.Slice(0, 0));
        return Over(Window.Slice(start, Window.Has(start + size - 1) ? size : Count - start));
    }

    /// <summary>
    /// Exactly <paramref name="parts"/> consecutive slices whose counts differ by at most 1, the longer ones first.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number of parts is less than 1.</exception>
    /// <remarks>It counts the family, and makes each slice only when that is asked for.</remarks>
    public IReadOnlyList<Family<TRow>> Split(int parts) => new EvenSlices<Family<TRow>>(Window, parts, Slice);

    /// <summary>
    /// Rows at distinct, uniformly random ranks, in random order. The ranks are drawn at the call, and the rows made
    /// lazily.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The count is negative or more than <see cref="Count"/>.
    /// </exception>
    /// <remarks>
    /// Each row costs what the indexer does. A seed gives the same ranks for as long as .NET's seeded
    /// <see cref="Random"/> gives the same numbers.
    /// </remarks>
    /// <example><code>var cases = Combinatorics.CrossProduct(options).Sample(100, new Random(1));</code></example>
    public IEnumerable<TRow> Sample(int count, Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        if (!HasAtLeast(count))
            throw OutOfRange(nameof(count), count, "at most");

        BigInteger[] ranks = [.. Ranks.Shuffled(Window, random).Take(count)];
        return ranks.Select(RowAt);
    }

    /// <summary>The same as <see cref="Sample(int, Random)"/>, with a shared source of randomness.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The count is negative or more than <see cref="Count"/>.
    /// </exception>
    public IEnumerable<TRow> Sample(int count) => Sample(count, Random.Shared);

    /// <summary>Every row once, uniformly shuffled, lazily. Memory follows the rows taken, not the count.</summary>
    /// <remarks>Each enumeration draws from <paramref name="random"/> as it goes, and so is a new shuffle.</remarks>
    public IEnumerable<TRow> InRandomOrder(Random random)
    {
        ArgumentNullException.ThrowIfNull(random);
        return Ranks.Shuffled(Window, random).Select(RowAt);
    }

    /// <summary>All the rows, in order.</summary>
    /// <exception cref="InvalidOperationException">There are more rows than an array holds.</exception>
    public TRow[] ToArray()
    {
        var rows = new TRow[ArrayLength()];
        int index = 0;
        foreach (TRow row in this)
            rows[index++] = row;
        return rows;
    }

    /// <inheritdoc cref="ToArray"/>
    public List<TRow> ToList()
    {
        var rows = new List<TRow>(ArrayLength());
        rows.AddRange(this);
        return rows;
    }

    /// <summary>Walks the rows in order, allocating each one.</summary>
    public IEnumerator<TRow> GetEnumerator() => _format.Enumerate(Window);

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void IMayBeHuge.RequireThatItFits() => _ = ArrayLength();

    /// <summary>Says what the family is, without counting or enumerating it.</summary>
    public override string ToString() => Window.ToString();

    internal TRow RowAt(BigInteger rank, string parameterName) =>
        rank.Sign >= 0 && Window.Has(rank) ? RowAt(rank) : throw OutOfRange(parameterName, rank, "less than");

    /// <summary>The rows from a valid rank on, which are not counted.</summary>
    internal Family<TRow> From(BigInteger rank) => Over(Window.From(rank));

    private protected virtual Family<TRow> Over(RankWindow window) => new(window, _format);

    private TRow RowAt(BigInteger rank) => _format.RowAt(Window.Unrank(rank));

    private bool HasAtLeast(BigInteger rows) => rows.IsZero || (rows.Sign > 0 && Window.Has(rows - 1));

    private int ArrayLength()
    {
        if (!Window.Has(Array.MaxLength))
            return (int)Count;

        FormattableString problem = $"{this} has more rows than an array holds ({Array.MaxLength:N0}).";
        throw new InvalidOperationException(FormattableString.Invariant(problem) + " Use foreach, Slice or Sample.");
    }

    private ArgumentOutOfRangeException OutOfRange(string name, BigInteger value, string bound)
    {
        // A negative argument is refused without counting, which could take long.
        string limit = value.Sign < 0 ? "" : $" and {bound} the family's Count, {Ranks.Describe(Count)},";
        return new(name, $"The {name} must be 0 or more,{limit} but is {Ranks.Describe(value)}.");
    }
}
