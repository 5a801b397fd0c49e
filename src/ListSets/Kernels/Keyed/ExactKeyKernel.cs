namespace ListSets;

/// <summary>Merges numbers and dates by their sort keys, which settle every comparison with no branch.</summary>
internal sealed class ExactKeyKernel<T> : Kernel<T>
{
    public ExactKeyKernel()
        : base(DefaultOrder<T>.Comparer, InlineOrder<T>.Default) => GallopingRatio = 16;

    protected override T[] MergeLinear(T[] left, T[] right, Keep keep)
    {
        using Scratch<ulong> leftKeys = new(left.Length), rightKeys = new(right.Length);
        ScalarKey<T>.Fill(left, leftKeys.Span);
        ScalarKey<T>.Fill(right, rightKeys.Span);

        using var merged = new Scratch<T>(checked(keep.Capacity(left.Length, right.Length) + 1));
        int length = BranchFree.MergeByKeys<T, ulong>(left, leftKeys.Span, right, rightKeys.Span, keep, merged.Span);
        return ResultOf(merged.Span[..length], left, keep);
    }
}
