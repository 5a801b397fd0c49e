using System.Diagnostics.CodeAnalysis;

namespace ListSets;

public static partial class PartialFunction
{
    /// <summary>Whether <see cref="TryGetValue"/> finds a value at this text. O(log n).</summary>
    public static bool ContainsKey<TValue>(this PartialFunction<string, TValue> function, ReadOnlySpan<char> key) =>
        function.TryGetValue(key, out _);

    /// <summary>
    /// Finds the value at this text. Under the default comparer or an ordinal one it makes no string. O(log n).
    /// </summary>
    public static bool TryGetValue<TValue>(
        this PartialFunction<string, TValue> function, ReadOnlySpan<char> key, [MaybeNullWhen(false)] out TValue value)
    {
        ArgumentNullException.ThrowIfNull(function);
        bool ignoresCase = ReferenceEquals(function.Comparer, StringComparer.OrdinalIgnoreCase);
        if (!ignoresCase && !ReferenceEquals(function.Comparer, EqualityComparer<string>.Default))
            return function.TryGetValue(key.ToString(), out value);

        StringComparison comparison = ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        uint hash = (uint)string.GetHashCode(key, comparison);
        foreach (Entry<string, TValue> entry in function.CandidatesFor(hash))
        {
            if (entry.Hash == hash && key.Equals(entry.Key, comparison))
            {
                value = entry.Value;
                return true;
            }
        }
        value = default;
        return false;
    }
}

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>The entries at the end of a hash's path, among which are all that have it.</summary>
    internal ReadOnlySpan<Entry<TKey, TValue>> CandidatesFor(uint hash)
    {
        if (_root.Node is not Node<TKey, TValue> node)
            return _root.IsEntry ? new(in _root.Entry) : [];

        node = TrieSearch<TKey, TValue>.Descend(node, hash, out uint bit);
        if ((node.EntryMap & bit) != 0)
            return node.Entries.AsSpan(HashDigits.IndexOf(bit, node.EntryMap), 1);
        return node.IsBucket ? node.Entries : [];
    }
}
