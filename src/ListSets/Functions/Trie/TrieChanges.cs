namespace ListSets;

/// <summary>Finds the keys at which two tries differ, and visits no node that they share.</summary>
internal sealed class TrieChanges<TKey, TValue>(KeyComparer<TKey> keys, IEqualityComparer<TValue> values)
    where TKey : notnull
{
    public IEnumerable<TKey> Between(Subtree<TKey, TValue> first, Subtree<TKey, TValue> second)
    {
        Stack<(Subtree<TKey, TValue>, Subtree<TKey, TValue>)> pending = new();
        PushUnlessSame(pending, first, second);
        while (pending.Count > 0)
        {
            (Subtree<TKey, TValue> left, Subtree<TKey, TValue> right) = pending.Pop();
            if (left.IsEmpty || right.IsEmpty)
            {
                foreach (Entry<TKey, TValue> entry in (left.IsEmpty ? right : left).Entries())
                    yield return entry.Key;
                continue;
            }

            int shift = left.ShiftToMeet(right);
            if (shift == HashDigits.Exhausted)
            {
                foreach (TKey key in BetweenBuckets(left.Bucket, right.Bucket))
                    yield return key;
                continue;
            }

            uint leftSlots = left.SlotsAt(shift), rightSlots = right.SlotsAt(shift);
            for (uint slots = leftSlots | rightSlots; slots != 0; slots &= slots - 1)
            {
                uint bit = HashDigits.LowestBit(slots);
                PushUnlessSame(
                    pending,
                    (leftSlots & bit) != 0 ? left.SlotAt(shift, bit) : default,
                    (rightSlots & bit) != 0 ? right.SlotAt(shift, bit) : default);
            }
        }
    }

    private void PushUnlessSame(
        Stack<(Subtree<TKey, TValue>, Subtree<TKey, TValue>)> pending,
        in Subtree<TKey, TValue> left,
        in Subtree<TKey, TValue> right)
    {
        bool isSame = left.IsEntry && right.IsEntry
            ? keys.Matches(left.Entry, right.Entry.Hash, right.Entry.Key) && HaveOneValue(left.Entry, right.Entry)
            : left.IsNode && left.Node == right.Node;
        if (!isSame)
            pending.Push((left, right));
    }

    private IEnumerable<TKey> BetweenBuckets(Entry<TKey, TValue>[] left, Entry<TKey, TValue>[] right)
    {
        foreach (Entry<TKey, TValue> entry in left)
        {
            int twin = keys.IndexOf(right, entry.Hash, entry.Key);
            if (twin < 0 || !HaveOneValue(entry, right[twin]))
                yield return entry.Key;
        }
        foreach (Entry<TKey, TValue> entry in right)
        {
            if (keys.IndexOf(left, entry.Hash, entry.Key) < 0)
                yield return entry.Key;
        }
    }

    private bool HaveOneValue(in Entry<TKey, TValue> left, in Entry<TKey, TValue> right) =>
        values.Equals(left.Value, right.Value);
}
