using System.Numerics;

namespace ListSets;

/// <summary>A family whose rows are flat, and so can also be walked as spans, pruned and shared among cores.</summary>
/// <typeparam name="T">The type of a row's elements.</typeparam>
/// <typeparam name="TRow">The type of a kept row: <see cref="ListSet{T}"/> or <see cref="ImmutableArray{T}"/>.</typeparam>
public sealed class SpanFamily<T, TRow> : Family<TRow>
{
    private readonly RowFormat<T, TRow> _format;

    internal SpanFamily(RankWindow window, RowFormat<T, TRow> format)
        : base(window, format) => _format = format;

    /// <summary>The rows in order, with no allocation for each. A span is valid until the next step.</summary>
    public RowSpans<T> Spans() => new(Window, _format.Items);

    /// <inheritdoc cref="Family{TRow}.Slice"/>
    public new SpanFamily<T, TRow> Slice(BigInteger start, BigInteger count) => (SpanFamily<T, TRow>)base.Slice(start, count);

    /// <inheritdoc cref="Family{TRow}.Split"/>
    public new IReadOnlyList<SpanFamily<T, TRow>> Split(int parts) => new Parts<SpanFamily<T, TRow>>(Window, parts, Slice);

    /// <summary>Calls the body once for each row, on all cores and in no set order.</summary>
    /// <remarks>If the body throws, the other threads stop after their present row, and the first exception is rethrown as it is.</remarks>
    /// <param name="body">Receives each row. It must be safe to call from several threads at once.</param>
    /// <param name="parallelOptions">Limits the threads, and gives a cancellation token that is checked before each row.</param>
    /// <param name="progress">Receives the fraction done, from 0 up to 1.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void ForEachParallel(RowAction<T> body, ParallelOptions? parallelOptions = null, IProgress<double>? progress = null)
    {
        ArgumentNullException.ThrowIfNull(body);
        ParallelWalk.Run(Window, _format.Items, body, parallelOptions ?? new(), progress);
    }

    private protected override Family<TRow> Over(RankWindow window) => new SpanFamily<T, TRow>(window, _format);
}
