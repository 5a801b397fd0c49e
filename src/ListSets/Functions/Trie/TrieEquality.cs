namespace ListSets;

/// <summary>
/// Equal keys give equal shapes, so two tries are compared slot by slot, skipping the nodes they share.
/// </summary>
internal static class TrieEquality
{
    public static bool AreEqual<TKey, TValue>(
        in Subtree<TKey, TValue> left, in Subtree<TKey, TValue> right, KeyComparer<TKey> keys)
        where TKey : notnull
    {
        if (left.Node is not null && right.Node is not null)
            return AreEqual(left.Node, right.Node, keys);
        return left.Count == right.Count && (left.IsEmpty || AreEqual(left.Entry, right.Entry, keys));
    }

    private static bool AreEqual<TKey, TValue>(
        Node<TKey, TValue> left, Node<TKey, TValue> right, KeyComparer<TKey> keys)
        where TKey : notnull
    {
        if (ReferenceEquals(left, right))
            return true;
        if ((left.Count, left.EntryMap, left.ChildMap) != (right.Count, right.EntryMap, right.ChildMap))
            return false;

        for (int i = 0; i < left.Entries.Length; i++)
        {
            // Only a bucket's order depends on its history.
            Entry<TKey, TValue> entry = left.Entries[i];
            int twin = left.IsBucket ? keys.IndexOf(right.Entries, entry.Hash, entry.Key) : i;
            if (twin < 0 || !AreEqual(entry, right.Entries[twin], keys))
                return false;
        }
        for (int i = 0; i < left.Children.Length; i++)
        {
            if (!AreEqual(left.Children[i], right.Children[i], keys))
                return false;
        }
        return true;
    }

    private static bool AreEqual<TKey, TValue>(
        in Entry<TKey, TValue> left, in Entry<TKey, TValue> right, KeyComparer<TKey> keys)
        where TKey : notnull => keys.Matches(left, right.Hash, right.Key) && left.Holds(right.Value);
}
