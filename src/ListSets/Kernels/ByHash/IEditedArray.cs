namespace ListSets;

/// <summary>A sorted array under edits. The array still has the elements that were removed.</summary>
internal interface IEditedArray<T>
{
    T[] Array { get; }

    int Count { get; }

    T this[int index] { get; }

    /// <summary>The index that an element of the array has after the edits, or would have.</summary>
    int IndexAfterEdits(int indexInArray);
}
