namespace ListSets;

public sealed partial class ListSet<T> : IReadOnlySet<T>;
