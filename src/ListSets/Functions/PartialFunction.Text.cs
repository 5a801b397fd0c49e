namespace ListSets;

// Hashes differ from run to run, so text and JSON go by the order of the keys instead.
public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>
    /// The pairs as in <c>{1 -> a, 2 -> b}</c>, under the invariant culture, in the keys' default order if they have
    /// one. A large function shows the first of them and its count. O(n log n).
    /// </summary>
    public override string ToString() => Display.List(
        '{', InKeyOrder(), pair => $"{Display.Value(pair.Key)} -> {Display.Value(pair.Value)}", Count, '}');

    /// <summary>The pairs in the default order of their keys; or as they come, if the keys have none.</summary>
    internal IEnumerable<KeyValuePair<TKey, TValue>> InKeyOrder()
    {
        if (Count < 2 || DefaultOrder<TKey>.Shape.FindRefusal() is not null)
            return Pairs();
        try
        {
            var byKey = ListSet.OrderBy((KeyValuePair<TKey, TValue> pair) => pair.Key);

            // A set sorts faster, but drops keys that are unequal and yet tie in the order.
            ListSet<KeyValuePair<TKey, TValue>> sorted = Pairs().ToListSet(byKey);
            return sorted.Count == Count ? sorted : Pairs().OrderBy(pair => pair, byKey).ToArray();
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // Keys need no order, so any that turn out not to compare must not stop the function being written.
            return Pairs();
        }
    }
}
