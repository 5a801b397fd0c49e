namespace ListSets;

/// <summary>The elements of a set that has edits pending. It shows none that was removed.</summary>
internal interface IEditedList<out T>
{
    int Count { get; }

    T this[int index] { get; }
}
