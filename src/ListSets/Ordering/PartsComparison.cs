namespace ListSets;

/// <summary>Compares two values by their parts, which lie at the given <see cref="Depth"/>.</summary>
internal delegate int PartsComparison<in T>(T x, T y, int depth);
