namespace ListSets;

/// <summary>
/// Drops entries from a trie, and shares each subtree that it leaves whole. It recurses once a digit.
/// </summary>
internal sealed class TrieSieve<TKey, TValue>(KeyComparer<TKey> keys)
    where TKey : notnull
{
    private readonly SlotStacks<TKey, TValue> _stacks = new();

    public Subtree<TKey, TValue> Filter(in Subtree<TKey, TValue> tree, Predicate<Entry<TKey, TValue>> keeps)
    {
        if (tree.Node is not Node<TKey, TValue> node)
            return tree.IsEntry && keeps(tree.Entry) ? tree : default;
        if (node.IsBucket)
        {
            Entry<TKey, TValue>[] kept = Array.FindAll(node.Entries, keeps);
            return kept.Length == node.Count ? tree : Subtree<TKey, TValue>.OfBucket(kept);
        }

        var branch = new BranchBuilder<TKey, TValue>(_stacks);
        for (uint slots = node.EntryMap | node.ChildMap; slots != 0; slots &= slots - 1)
        {
            uint bit = HashDigits.LowestBit(slots);
            branch.Add(bit, Filter(node.At(bit), keeps));
        }
        return branch.FinishPartOf(tree, node.Shift);
    }

    /// <summary>The entries whose keys the other lacks. A subtree that only one side has is not visited.</summary>
    public Subtree<TKey, TValue> Subtract<TOther>(in Subtree<TKey, TValue> tree, in Subtree<TKey, TOther> other)
    {
        if (tree.IsEmpty || other.IsEmpty)
            return tree;
        if (tree.IsEntry)
            return Has(other, tree.Entry) ? default : tree;
        if (ReferenceEquals(tree.Node, other.Node))
            return default;

        int shift = tree.ShiftToMeet(other);
        if (shift == HashDigits.Exhausted)
            return SubtractFromBucket(tree, other);

        var branch = new BranchBuilder<TKey, TValue>(_stacks);
        uint otherSlots = other.SlotsAt(shift);
        for (uint slots = tree.SlotsAt(shift); slots != 0; slots &= slots - 1)
        {
            uint bit = HashDigits.LowestBit(slots);
            Subtree<TKey, TValue> slot = tree.SlotAt(shift, bit);
            branch.Add(bit, (otherSlots & bit) == 0 ? slot : Subtract(slot, other.SlotAt(shift, bit)));
        }
        return branch.FinishPartOf(tree, shift);
    }

    private Subtree<TKey, TValue> SubtractFromBucket<TOther>(
        Subtree<TKey, TValue> bucket, Subtree<TKey, TOther> other) =>
        Filter(bucket, entry => !Has(other, entry));

    private bool Has<TOther>(in Subtree<TKey, TOther> tree, in Entry<TKey, TValue> entry) =>
        TrieSearch<TKey, TOther>.TryFind(tree, entry.Hash, entry.Key, keys, out _);
}
