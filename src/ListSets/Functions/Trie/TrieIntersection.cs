namespace ListSets;

/// <summary>
/// Joins the entries of two tries that have equal keys, and visits no subtree that only one side has.
/// </summary>
internal sealed class TrieIntersection<TKey, TLeft, TRight, TResult>(
    KeyComparer<TKey> keys, Func<TLeft, TRight, TResult> join)
    where TKey : notnull
{
    private readonly SlotStacks<TKey, TResult> _stacks = new();

    public Subtree<TKey, TResult> Of(in Subtree<TKey, TLeft> left, in Subtree<TKey, TRight> right)
    {
        if (left.IsEmpty || right.IsEmpty)
            return default;
        if (left.IsEntry)
            return Join(left.Entry, right);

        int shift = left.ShiftToMeet(right);
        if (shift == HashDigits.Exhausted)
            return JoinBucket(left.Bucket, right);

        var branch = new BranchBuilder<TKey, TResult>(_stacks);
        for (uint slots = left.SlotsAt(shift) & right.SlotsAt(shift); slots != 0; slots &= slots - 1)
        {
            uint bit = HashDigits.LowestBit(slots);
            branch.Add(bit, Of(left.SlotAt(shift, bit), right.SlotAt(shift, bit)));
        }
        return branch.Finish(shift, left.Prefix);
    }

    private Subtree<TKey, TResult> Join(in Entry<TKey, TLeft> entry, in Subtree<TKey, TRight> right) =>
        TrieSearch<TKey, TRight>.TryFind(right, entry.Hash, entry.Key, keys, out Entry<TKey, TRight> twin)
            ? new(entry.With(join(entry.Value, twin.Value)))
            : default;

    private Subtree<TKey, TResult> JoinBucket(Entry<TKey, TLeft>[] bucket, Subtree<TKey, TRight> right) =>
        Subtree<TKey, TResult>.OfBucket([.. bucket.SelectMany(entry => Join(entry, right).Entries())]);
}
