namespace ListSets;

/// <summary>Receives one row. The span is valid only until the call returns.</summary>
/// <typeparam name="T">The type of a row's elements.</typeparam>
public delegate void RowAction<T>(ReadOnlySpan<T> row);
