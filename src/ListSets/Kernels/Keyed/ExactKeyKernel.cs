namespace ListSets;

/// <summary>The kernel for a value whose sort key settles every comparison, so that merges need no branches.</summary>
internal sealed class ExactKeyKernel<T> : Kernel<T>
{
    public ExactKeyKernel()
        : base(DefaultOrder<T>.Comparer, InlineOrder<T>.Default) => GallopingRatio = 16;

    protected override T[] MergeLinear(T[] left, T[] right, Keep keep)
    {
        if (SortKey<T>.For(Comparer) is not { IsExact: true } key)
            return base.MergeLinear(left, right, keep);

        using Scratch<ulong> leftKeys = new(left.Length), rightKeys = new(right.Length);
        if (!key.TryFill(left, leftKeys.Span) || !key.TryFill(right, rightKeys.Span))
            return base.MergeLinear(left, right, keep);

        using var merged = new Scratch<T>(checked(keep.Capacity(left.Length, right.Length) + 1));
        int length = BranchFree.MergeByKeys<T, ulong>(left, leftKeys.Span, right, rightKeys.Span, keep, merged.Span);
        return ResultOf(merged.Span[..length], left, keep);
    }
}
