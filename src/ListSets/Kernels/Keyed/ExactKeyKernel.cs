namespace ListSets;

/// <summary>The kernel for a scalar whose sort key settles every comparison, so that merges need no branches.</summary>
internal sealed class ExactKeyKernel<T>() : ComparisonKernel<T, NaturalOrder<T>>(Comparer<T>.Default, default)
{
    // Up to this many elements in all, renting the keys would cost more than the branches.
    private const int ShortLength = 32;

    protected override int GallopingRatio => 16;

    protected override T[] MergeLinear(T[] left, T[] right, Keep keep)
    {
        if ((long)left.Length + right.Length <= ShortLength)
            return base.MergeLinear(left, right, keep);

        using Scratch<ulong> leftKeys = new(left.Length), rightKeys = new(right.Length);
        ScalarKey<T>.Fill(left, leftKeys.Span);
        ScalarKey<T>.Fill(right, rightKeys.Span);

        using var merged = new Scratch<T>(checked(keep.Capacity(left.Length, right.Length) + 1));
        int length = BranchFree.MergeByKeys<T, ulong>(left, leftKeys.Span, right, rightKeys.Span, keep, merged.Span);
        return ResultOf(merged.Span[..length], left, keep);
    }
}
