using System.Diagnostics;

namespace ListSets;

/// <summary>Shows a set or a builder in the debugger as its elements.</summary>
internal sealed class ElementsView<T>(IEnumerable<T> elements)
{
    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public T[] Elements => [.. elements];
}
