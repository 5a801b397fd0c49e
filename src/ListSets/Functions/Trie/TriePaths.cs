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
        if (tree.IsEmpty)
        {
            tree = new(entry);
            return true;
        }
        if (HashDigits.Below(entry.Hash, tree.Shift) != tree.Prefix)
        {
            tree = new(Fork(tree, entry));
            return true;
        }
        if (tree.Node is not { Shift: < HashDigits.Exhausted } node)
            return TrySetInBucket(ref tree, entry, keys);

        uint bit = HashDigits.Bit(entry.Hash, node.Shift);
        Subtree<TKey, TValue> slot = node.At(bit);
        int elsewhere = node.Count - slot.Count;
        if (!TrySet(ref slot, entry, keys))
            return false;
        tree = new(node.With(bit, slot, elsewhere + slot.Count));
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

    private static bool TrySetInBucket(ref Subtree<TKey, TValue> tree, in Entry<TKey, TValue> entry, KeyComparer<TKey> keys)
    {
        Entry<TKey, TValue>[] bucket = tree.Bucket;
        int index = keys.IndexOf(bucket, entry.Hash, entry.Key);
        if (index >= 0 && bucket[index].Holds(entry.Value))
            return false;
        tree = Subtree<TKey, TValue>.OfBucket(
            index < 0 ? Arrays.Insert(bucket, bucket.Length, entry) : Arrays.Replace(bucket, index, bucket[index].With(entry.Value)));
        return true;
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
