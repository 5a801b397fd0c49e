using System.Numerics;

namespace ListSets;

/// <summary>A family whose rows are flat, and so can also be walked as spans, pruned and shared among cores.</summary>
/// <typeparam name="T">The type of a row's elements.</typeparam>
/// <typeparam name="TRow">
/// The type of a kept row: <see cref="ListSet{T}"/> or <see cref="ImmutableArray{T}"/>.
/// </typeparam>
public sealed partial class SpanFamily<T, TRow> : Family<TRow>
{
    // Many more slices than cores, so that uneven rows even out and progress moves smoothly.
    private const int SlicesPerCore = 64;

    // A result may show where the slices were cut, so their number must not depend on the machine.
    private const int SlicesToAggregate = 1024;

    private readonly ItemRows<T, TRow> _format;

    internal SpanFamily(RankWindow window, ItemRows<T, TRow> format)
        : base(window, format) => _format = format;

    /// <summary>The rows in order, with no allocation for each. A span is valid until the next step.</summary>
    /// <example><code>foreach (ReadOnlySpan&lt;int&gt; row in set.PowerSet().Spans()) { }</code></example>
    public RowSpans<T> Spans() => new(Window, _format.Items);

    /// <inheritdoc cref="Family{TRow}.Slice"/>
    public new SpanFamily<T, TRow> Slice(BigInteger start, BigInteger count) =>
        (SpanFamily<T, TRow>)base.Slice(start, count);

    /// <inheritdoc cref="Family{TRow}.Page"/>
    public new SpanFamily<T, TRow> Page(BigInteger index, int size) => (SpanFamily<T, TRow>)base.Page(index, size);

    /// <inheritdoc cref="Family{TRow}.Split"/>
    public new IReadOnlyList<SpanFamily<T, TRow>> Split(int parts) =>
        new EvenSlices<SpanFamily<T, TRow>>(Window, parts, Slice);

    /// <summary>Calls the body once for each row, on all cores and in no set order.</summary>
    /// <remarks>
    /// If the body throws, the other threads stop after their present row, and the first exception is rethrown as it
    /// is.
    /// </remarks>
    /// <param name="body">Receives each row. It must be safe to call from several threads at once.</param>
    /// <param name="parallelOptions">
    /// Limits the threads, and gives a cancellation token that is checked before each row.
    /// </param>
    /// <param name="progress">Receives the fraction done, from 0 up to 1.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void ForEachParallel(
        RowAction<T> body, ParallelOptions? parallelOptions = null, IProgress<double>? progress = null)
    {
        ArgumentNullException.ThrowIfNull(body);
        InParallel(parallelOptions, progress).Run(SlicesPerCore * Environment.ProcessorCount, walk =>
        {
            while (walk.MoveNext())
                body(walk.Current);
            return true;
        });
    }

    /// <summary>Searches slices of the family on all cores, and joins their results in rank order.</summary>
    /// <remarks>
    /// The slices are the same on every machine, and an empty family is one empty slice. A prune ends with its slice.
    /// If a search throws, the others stop at their next row, and the first exception is rethrown as it is.
    /// </remarks>
    /// <param name="search">Receives a fresh walk over one slice. Several threads call it at once.</param>
    /// <param name="combine">Joins the result so far with that of the next slice, on the calling thread.</param>
    /// <param name="parallelOptions">
    /// Limits the threads, and gives a token that makes each walk's next step throw.
    /// </param>
    /// <param name="progress">Receives the fraction of the slices done, from 0 up to 1.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public TResult AggregateParallel<TResult>(
        Func<RowWalk<T>, TResult> search,
        Func<TResult, TResult, TResult> combine,
        ParallelOptions? parallelOptions = null,
        IProgress<double>? progress = null)
    {
        ArgumentNullException.ThrowIfNull(search);
        ArgumentNullException.ThrowIfNull(combine);
        return InParallel(parallelOptions, progress).Run(SlicesToAggregate, search).Aggregate(combine);
    }

    /// <summary>
    /// Searches slices of the family on all cores, and returns the earliest slice's result that is not
    /// <see langword="default"/>. The answer does not depend on timing.
    /// </summary>
    /// <remarks>
    /// The outcome is that of searching the slices one after another: you get the result, or the exception, of the
    /// first slice that has either. Later slices are stopped, and their outcomes ignored. Slices and cancellation are
    /// as in <see cref="AggregateParallel"/>. If 0 can be an answer, return a nullable number.
    /// </remarks>
    /// <param name="search">Receives a fresh walk over one slice. Several threads call it at once.</param>
    /// <param name="parallelOptions">
    /// Limits the threads, and gives a token that makes each walk's next step throw.
    /// </param>
    /// <param name="progress">Receives the fraction of the slices done or passed over, from 0 up to 1.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public TResult? FirstOrDefaultParallel<TResult>(
        Func<RowWalk<T>, TResult?> search, ParallelOptions? parallelOptions = null, IProgress<double>? progress = null)
    {
        ArgumentNullException.ThrowIfNull(search);
        return Array.Find(InParallel(parallelOptions, progress).Run(SlicesToAggregate, search, IsFound), IsFound);

        static bool IsFound(TResult? result) => !EqualityComparer<TResult?>.Default.Equals(result, default);
    }

    private protected override Family<TRow> Over(RankWindow window) => new SpanFamily<T, TRow>(window, _format);

    private ParallelWalk<T> InParallel(ParallelOptions? options, IProgress<double>? progress) =>
        new(Window, _format.Items, options ?? new(), progress);
}
