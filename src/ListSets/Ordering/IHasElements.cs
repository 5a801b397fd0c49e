namespace ListSets;

/// <summary>A set of ours, as an element of another. Only the set itself knows which comparer it has.</summary>
internal interface IHasElements
{
    bool ElementsCannotChange { get; }
}
