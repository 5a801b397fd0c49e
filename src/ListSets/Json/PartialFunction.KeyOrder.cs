namespace ListSets;

// The serializer writes a dictionary that it can see into by enumerating that very object. It takes no argument and no
// substitute, and calls only OnSerializing first, on the same thread. So the request has to wait in a field.
public sealed partial class PartialFunction<TKey, TValue>
{
    [ThreadStatic]
    private static PartialFunction<TKey, TValue>? _wantedInKeyOrder;

    /// <summary>Makes this thread's next enumeration of this function go in key order.</summary>
    internal void RequestKeyOrder() => _wantedInKeyOrder = this;

    partial void OrderForSerializer(ref IEnumerable<KeyValuePair<TKey, TValue>>? pairs)
    {
        if (!ReferenceEquals(_wantedInKeyOrder, this))
            return;
        _wantedInKeyOrder = null;
        pairs = InKeyOrder();
    }
}
