namespace ListSets;

/// <summary>The order of a power set's rows, each shown here for {1, 2, 3}.</summary>
public enum SubsetOrder
{
    /// <summary>Bit i of the rank selects element i: {} {1} {2} {1,2} {3} {1,3} {2,3} {1,2,3}.</summary>
    Binary,

    /// <summary>
    /// As in a dictionary, and the one order that can prune: {} {1} {1,2} {1,2,3} {1,3} {2} {2,3} {3}.
    /// </summary>
    Lexicographic,

    /// <summary>Smaller first, then lexicographic: {} {1} {2} {3} {1,2} {1,3} {2,3} {1,2,3}.</summary>
    BySize,

    /// <summary>Neighbours differ in one element: {} {1} {1,2} {2} {2,3} {1,2,3} {1,3} {3}.</summary>
    Gray,

    /// <summary>Each element is kept before it is dropped: {1,2,3} {1,2} {1,3} {1} {2,3} {2} {3} {}.</summary>
    IncludeFirst,
}
