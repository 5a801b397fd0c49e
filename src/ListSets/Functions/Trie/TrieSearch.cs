using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Follows one key's path.</summary>
internal static class TrieSearch<TKey, TValue>
    where TKey : notnull
{
    // The digits that the trie skips are not checked on the way down; the entry at the end settles it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryFind(
        in Subtree<TKey, TValue> root, uint hash, TKey key, KeyComparer<TKey> keys, out Entry<TKey, TValue> entry)
    {
        if (root.Node is not Node<TKey, TValue> node)
        {
            entry = root.Entry;
            return root.IsEntry && keys.Matches(entry, hash, key);
        }

        node = Descend(node, hash, out uint bit);
        if ((node.EntryMap & bit) != 0)
        {
            entry = node.Entries[HashDigits.IndexOf(bit, node.EntryMap)];
            return keys.Matches(entry, hash, key);
        }
        int index = node.IsBucket && node.Prefix == hash ? keys.IndexOf(node.Entries, hash, key) : -1;
        entry = index < 0 ? default : node.Entries[index];
        return index >= 0;
    }

    /// <summary>The last node on a hash's path, and the hash's bit there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Node<TKey, TValue> Descend(Node<TKey, TValue> node, uint hash, out uint bit)
    {
        while ((node.ChildMap & (bit = HashDigits.Bit(hash, node.Shift))) != 0)
            node = node.Children[HashDigits.IndexOf(bit, node.ChildMap)];
        return node;
    }
}
