namespace ListSets.Analyzers;

/// <summary>Visits each type that is reachable from some others, once.</summary>
internal static class TypeWalk
{
    // A generic type can name a larger one at every level.
    private const int MaxTypeSize = 24;
    private const int MaxInstancesOpened = 1000;

    public static IEnumerable<ITypeSymbol> From(
        IEnumerable<ITypeSymbol> roots, Func<INamedTypeSymbol, IEnumerable<ITypeSymbol>> inside)
    {
        HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default);
        Dictionary<ISymbol, int> instances = new(SymbolEqualityComparer.Default);
        Queue<ITypeSymbol> pending = new(roots);
        while (pending.Count > 0)
        {
            ITypeSymbol type = pending.Dequeue();
            if (SizeOf(type) > MaxTypeSize || !seen.Add(type))
                continue;

            yield return type;
            instances.TryGetValue(type.OriginalDefinition, out int count);
            instances[type.OriginalDefinition] = count + 1;
            var fields = type is INamedTypeSymbol named && count < MaxInstancesOpened ? inside(named) : [];
            foreach (ITypeSymbol part in ArgumentsOf(type).Concat(fields))
                pending.Enqueue(part);
        }
    }

    /// <summary>The type arguments, or an array's element type.</summary>
    public static IEnumerable<ITypeSymbol> ArgumentsOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => new[] { array.ElementType },
        INamedTypeSymbol named => named.TypeArguments,
        _ => [],
    };

    private static int SizeOf(ITypeSymbol type) => 1 + ArgumentsOf(type).Sum(SizeOf);
}
