using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Changes one key's path, in place where it owns the nodes. A path has at most one node a digit.</summary>
/// <remarks>
/// Every comparison is made on the way down and every change on the way up, so a failure changes nothing.
/// </remarks>
internal struct TrieEditor<TKey, TValue>(KeyComparer<TKey> keys, Owner<TKey, TValue>? owner)
    where TKey : notnull
{
    // What the last change did to the number of entries.
    private int _growth;

    /// <summary>Gives the subtree the entry, and says whether it lacked it. An equal key or value stays.</summary>
    public bool TrySet(ref Subtree<TKey, TValue> tree, in Entry<TKey, TValue> entry)
    {
        if (tree.Node is not null)
        {
            if (Set(tree.Node, entry) is not Node<TKey, TValue> changed)
                return false;
            tree = new(changed);
            return true;
        }

        bool isPresent = tree.IsEntry && keys.Matches(tree.Entry, entry.Hash, entry.Key);
        if (isPresent && tree.Entry.Holds(entry.Value))
            return false;

        _growth = isPresent ? 0 : 1;
        if (isPresent)
            tree = new(tree.Entry.With(entry.Value));
        else if (tree.IsEmpty)
            tree = new(entry);
        else if (tree.Entry.Hash == entry.Hash)
            tree = Subtree<TKey, TValue>.OfBucket([tree.Entry, entry]);
        else
            tree = new(Fork(tree, entry));
        return true;
    }

    /// <summary>Takes the key out of the subtree, and says whether it was there.</summary>
    public readonly bool TryRemove(ref Subtree<TKey, TValue> tree, uint hash, TKey key)
    {
        if (tree.IsEmpty)
            return false;
        if (tree.Node is not { IsBucket: false } node)
        {
            Entry<TKey, TValue>[] bucket = tree.Bucket;
            int index = keys.IndexOf(bucket, hash, key);
            if (index >= 0)
                tree = Subtree<TKey, TValue>.OfBucket(Arrays.RemoveAt(bucket, index));
            return index >= 0;
        }

        uint bit = HashDigits.Bit(hash, node.Shift);
        Subtree<TKey, TValue> slot = node.At(bit);
        if (!TryRemove(ref slot, hash, key))
            return false;

        uint others = (node.EntryMap | node.ChildMap) & ~bit;
        bool oneSlotIsLeft = slot.IsEmpty && others == HashDigits.LowestBit(others);
        tree = oneSlotIsLeft ? node.At(others) : new(node.With(bit, slot, growth: -1, owner));
        return true;
    }

    /// <summary>The node with the entry, or null if it has it already.</summary>
    private Node<TKey, TValue>? Set(Node<TKey, TValue> node, in Entry<TKey, TValue> entry)
    {
        if (HashDigits.Below(entry.Hash, node.Shift) != node.Prefix)
            return ForkAbove(node, entry);

        uint bit = HashDigits.Bit(entry.Hash, node.Shift);
        if ((node.ChildMap & bit) == 0)
            return node.IsBucket ? SetInBucket(node.Entries, entry) : SetInSlot(node, bit, entry);

        int index = HashDigits.IndexOf(bit, node.ChildMap);
        Node<TKey, TValue>? child = Set(node.Children[index], entry);
        return child is null ? null : node.WithChild(index, child, _growth, owner);
    }

    // These three are kept out of line, so that each level of the descent need not clear room for their subtrees.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Node<TKey, TValue> ForkAbove(Node<TKey, TValue> node, in Entry<TKey, TValue> entry) =>
        Fork(new(node), entry);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Node<TKey, TValue>? SetInSlot(Node<TKey, TValue> node, uint bit, in Entry<TKey, TValue> entry)
    {
        Subtree<TKey, TValue> slot = node.At(bit);
        return TrySet(ref slot, entry) ? node.With(bit, slot, _growth, owner) : null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Node<TKey, TValue>? SetInBucket(Entry<TKey, TValue>[] bucket, in Entry<TKey, TValue> entry)
    {
        int index = keys.IndexOf(bucket, entry.Hash, entry.Key);
        if (index >= 0 && bucket[index].Holds(entry.Value))
            return null;

        Entry<TKey, TValue>[] changed = index < 0
            ? Arrays.Insert(bucket, bucket.Length, entry)
            : Arrays.Replace(bucket, index, bucket[index].With(entry.Value));
        _growth = changed.Length - bucket.Length;
        return Subtree<TKey, TValue>.OfBucket(changed).Node;
    }

    /// <summary>A branch at the digit where the entry's hash leaves the subtree's prefix.</summary>
    private Node<TKey, TValue> Fork(in Subtree<TKey, TValue> tree, in Entry<TKey, TValue> entry)
    {
        _growth = 1;
        int shift = HashDigits.FirstDifference(tree.Prefix ^ entry.Hash);
        uint prefix = HashDigits.Below(entry.Hash, shift);
        uint treeBit = HashDigits.Bit(tree.Prefix, shift), entryBit = HashDigits.Bit(entry.Hash, shift);
        if (tree.Node is not null)
        {
            return new(shift, prefix, tree.Count + 1, owner)
            {
                EntryMap = entryBit,
                ChildMap = treeBit,
                Entries = [entry],
                Children = [tree.Node],
            };
        }
        return new(shift, prefix, count: 2, owner)
        {
            EntryMap = treeBit | entryBit,
            Entries = treeBit < entryBit ? [tree.Entry, entry] : [entry, tree.Entry],
            Children = [],
        };
    }
}
