namespace ListSets;

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>
    /// The keys that only one of the two defines, or that they take to different values, lazily and in no set order.
    /// O(n + m), less the subtrees that they share: two versions of one function cost about the edits between them.
    /// </summary>
    /// <param name="other">The function to compare with. This one's comparer decides which keys are equal.</param>
    /// <param name="valueComparer">
    /// Decides which values are the same; null for their own equality. If they are or hold arrays, pass
    /// <see cref="ListSet.ContentEquality{T}"/>.
    /// </param>
    /// <exception cref="ArgumentException">This comparer gives one of the other's keys two values.</exception>
    public IEnumerable<TKey> ChangedKeys(
        PartialFunction<TKey, TValue> other, IEqualityComparer<TValue>? valueComparer = null)
    {
        ArgumentNullException.ThrowIfNull(other);
        var changes = new TrieChanges<TKey, TValue>(_keys, valueComparer ?? EqualityComparer<TValue>.Default);
        return changes.Between(_root, other.Under(_keys, nameof(other))._root);
    }
}
