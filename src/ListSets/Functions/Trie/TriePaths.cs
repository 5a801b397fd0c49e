using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The operations that follow one key's path. A path has at most one node a digit, which bounds the recursion.</summary>
internal static class TriePaths<TKey, TValue>
    where TKey : notnull
{
    // The digits that the trie skips are not checked on the way down; the entry at the end settles it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFind(in Subtree<TKey, TValue> root, uint hash, TKey key, KeyComparer<TKey> keys, out Entry<TKey, TValue> entry)
    {
        if (root.Node is not Node<TKey, TValue> node)
        {
            entry = root.Entry;
            return root.IsEntry && keys.Matches(entry, hash, key);
        }

        uint bit;
        while ((node.ChildMap & (bit = HashDigits.Bit(hash, node.Shift))) != 0)
            node = node.Children[HashDigits.IndexOf(bit, node.ChildMap)];

        if ((node.EntryMap & bit) != 0)
        {
            entry = node.Entries[HashDigits.IndexOf(bit, node.EntryMap)];
            return keys.Matches(entry, hash, key);
        }
        int index = node.Shift == HashDigits.Exhausted && node.Prefix == hash ? keys.IndexOf(node.Entries, hash, key) : -1;
        entry = index < 0 ? default : node.Entries[index];
        return index >= 0;
    }

    /// <summary>Replaces the subtree by one that has the entry, unless it has it already. An equal key that is present stays.</summary>
    public static bool TrySet(ref Subtree<TKey, TValue> tree, in Entry<TKey, TValue> entry, KeyComparer<TKey> keys)
    {
        if (tree.Node is Node<TKey, TValue> node)
        {
            tree = new(Set(node, entry, keys));
            return tree.Node != node;
        }
        if (tree.IsEmpty)
            tree = new(entry);
        else if (!keys.Matches(tree.Entry, entry.Hash, entry.Key))
            tree = tree.Entry.Hash == entry.Hash ? Subtree<TKey, TValue>.OfBucket([tree.Entry, entry]) : new(Fork(tree, entry));
        else if (tree.Entry.Holds(entry.Value))
            return false;
        else
            tree = new(tree.Entry.With(entry.Value));
        return true;
    }

    /// <summary>Replaces the subtree by one without the key, unless it lacks it already.</summary>
    public static bool TryRemove(ref Subtree<TKey, TValue> tree, uint hash, TKey key, KeyComparer<TKey> keys)
    {
        if (tree.IsEmpty)
            return false;
        if (tree.Node is not { Shift: < HashDigits.Exhausted } node)
        {
            Entry<TKey, TValue>[] bucket = tree.Bucket;
            int index = keys.IndexOf(bucket, hash, key);
            if (index >= 0)
                tree = Subtree<TKey, TValue>.OfBucket(Arrays.RemoveAt(bucket, index));
            return index >= 0;
        }

        uint bit = HashDigits.Bit(hash, node.Shift);
        Subtree<TKey, TValue> slot = node.At(bit);
        if (!TryRemove(ref slot, hash, key, keys))
            return false;
        uint others = (node.EntryMap | node.ChildMap) & ~bit;
        tree = slot.IsEmpty && others == HashDigits.LowestBit(others) ? node.At(others) : new(node.With(bit, slot, node.Count - 1));
        return true;
    }

    /// <summary>A copy of the node that has the entry, or the node itself if it has it already.</summary>
    private static Node<TKey, TValue> Set(Node<TKey, TValue> node, in Entry<TKey, TValue> entry, KeyComparer<TKey> keys)
    {
        if (HashDigits.Below(entry.Hash, node.Shift) != node.Prefix)
            return Fork(new(node), entry);
        if (node.Shift == HashDigits.Exhausted)
            return SetInBucket(node, entry, keys);

        uint bit = HashDigits.Bit(entry.Hash, node.Shift);
        if ((node.ChildMap & bit) != 0)
        {
            int index = HashDigits.IndexOf(bit, node.ChildMap);
            Node<TKey, TValue> child = node.Children[index], changed = Set(child, entry, keys);
            return changed == child ? node : node.WithChild(index, changed, node.Count + changed.Count - child.Count);
        }
        return SetInSlot(node, bit, entry, keys);
    }

    private static Node<TKey, TValue> SetInSlot(Node<TKey, TValue> node, uint bit, in Entry<TKey, TValue> entry, KeyComparer<TKey> keys)
    {
        Subtree<TKey, TValue> slot = node.At(bit);
        int elsewhere = node.Count - slot.Count;
        return TrySet(ref slot, entry, keys) ? node.With(bit, slot, elsewhere + slot.Count) : node;
    }

    private static Node<TKey, TValue> SetInBucket(Node<TKey, TValue> node, in Entry<TKey, TValue> entry, KeyComparer<TKey> keys)
    {
        Entry<TKey, TValue>[] bucket = node.Entries;
        int index = keys.IndexOf(bucket, entry.Hash, entry.Key);
        return index >= 0 && bucket[index].Holds(entry.Value) ? node : Subtree<TKey, TValue>.OfBucket(
            index < 0 ? Arrays.Insert(bucket, bucket.Length, entry) : Arrays.Replace(bucket, index, bucket[index].With(entry.Value))).Node!;
    }

    /// <summary>A branch at the digit where the entry's hash leaves the subtree's prefix.</summary>
    private static Node<TKey, TValue> Fork(in Subtree<TKey, TValue> tree, in Entry<TKey, TValue> entry)
    {
        int shift = HashDigits.FirstDifference(tree.Prefix ^ entry.Hash);
        uint prefix = HashDigits.Below(entry.Hash, shift), treeBit = HashDigits.Bit(tree.Prefix, shift), entryBit = HashDigits.Bit(entry.Hash, shift);
        return tree.Node is not null
            ? new(shift, prefix, tree.Count + 1, entryBit, [entry], treeBit, [tree.Node])
            : new(shift, prefix, 2, treeBit | entryBit, treeBit < entryBit ? [tree.Entry, entry] : [entry, tree.Entry], 0, []);
    }
}
