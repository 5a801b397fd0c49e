namespace ListSets;

// Kernels take their order as a struct, so that the JIT compiles each loop with the comparison inlined.

internal readonly struct NaturalOrder<T> : IComparer<T>
{
    public int Compare(T? x, T? y) => Comparer<T>.Default.Compare(x!, y!);
}

internal readonly struct OrdinalOrder : IComparer<string>
{
    public int Compare(string? x, string? y) => string.CompareOrdinal(x, y);
}

internal readonly struct ComparerOrder<T>(IComparer<T> comparer) : IComparer<T>
{
    public int Compare(T? x, T? y) => comparer.Compare(x!, y!);
}

internal readonly struct DelegateOrder<T>(Comparison<T> compare) : IComparer<T>
{
    public int Compare(T? x, T? y) => compare(x!, y!);
}
