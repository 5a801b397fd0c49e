namespace ListSets;

/// <summary>A lazy sequence of ours, which knows without being read whether an array could hold it.</summary>
internal interface IMayBeHuge
{
    /// <exception cref="InvalidOperationException">It is longer than an array can be.</exception>
    void RequireThatItFits();
}
