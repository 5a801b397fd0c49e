namespace ListSets;

/// <summary>The elements of an edited set, which do not lie in one array.</summary>
internal interface IEditedList<out T>
{
    int Count { get; }

    T this[int index] { get; }
}
