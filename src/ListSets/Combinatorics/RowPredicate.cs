namespace ListSets;

/// <summary>Tests a row, or a part of one. The span is valid only until the call returns.</summary>
/// <typeparam name="T">The type of a row's elements.</typeparam>
public delegate bool RowPredicate<T>(ReadOnlySpan<T> row);
