using System.Collections;

namespace ListSets;

/// <summary>
/// Walks an array. The runtime's own enumerator is reached by a slow call where the items are objects.
/// </summary>
internal sealed class ArrayEnumerator<T>(T[] items) : IEnumerator<T>
{
    // Before the first item and after the last, it is outside the array.
    private int _index = -1;

    public T Current => (uint)_index < (uint)items.Length ? items[_index] : throw Guard.NoCurrent();

    object? IEnumerator.Current => Current;

    public bool MoveNext()
    {
        int next = _index + 1;
        _index = Math.Min(next, items.Length);
        return next < items.Length;
    }

    public void Reset() => _index = -1;

    public void Dispose()
    {
    }
}
