using System.Diagnostics;

namespace ListSets;

/// <summary>Shows a partial function in the debugger as a row for each key, as a dictionary is shown.</summary>
internal sealed class PairsView<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public Pair[] Pairs => [.. pairs.Select(pair => new Pair(pair.Key, pair.Value))];

    [DebuggerDisplay("{Value}", Name = "[{Key}]")]
    internal readonly struct Pair(TKey key, TValue value)
    {
        public TKey Key => key;

        public TValue Value => value;
    }
}
