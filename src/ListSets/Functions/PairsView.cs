using System.Diagnostics;

namespace ListSets;

/// <summary>Shows a partial function in the debugger as its pairs.</summary>
internal sealed class PairsView<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public KeyValuePair<TKey, TValue>[] Pairs => [.. pairs];
}
