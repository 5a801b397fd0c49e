using System.Diagnostics.CodeAnalysis;

namespace ListSets;

/// <summary>The open branches of a depth-first search, kept on the heap so that any depth works.</summary>
internal sealed class EnumeratorStack<T> : IDisposable
{
    private readonly Stack<IEnumerator<T>> _open = new();

    public int Count => _open.Count;

    public void Push(IEnumerable<T>? branches, string callbackName)
    {
        if (branches is null)
            throw new InvalidOperationException($"The {callbackName} function returned null. Return [] instead.");
        _open.Push(branches.GetEnumerator());
    }

    /// <summary>Takes the next branch of the deepest level that has one, closing the levels below it.</summary>
    public bool TryAdvance([MaybeNullWhen(false)] out T branch)
    {
        while (_open.Count > 0 && !_open.Peek().MoveNext())
            _open.Pop().Dispose();
        branch = _open.Count > 0 ? _open.Peek().Current : default;
        return _open.Count > 0;
    }

    public void Dispose()
    {
        while (_open.Count > 0)
            _open.Pop().Dispose();
    }
}
