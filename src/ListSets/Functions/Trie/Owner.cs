using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// The right to change nodes in place. A builder stamps the nodes that it makes, and gives them all up at once by
/// taking a new stamp. With no owner, every node that changes is copied.
/// </summary>
internal sealed class Owner<TKey, TValue>
{
    private static long _lastStamp;

    public long Stamp { get; private set; } = Interlocked.Increment(ref _lastStamp);

    public bool IsEditing { get; set; }

    public SpareArrays<Entry<TKey, TValue>> SpareEntries { get; } = new();

    public SpareArrays<Node<TKey, TValue>> SpareChildren { get; } = new();

    /// <summary>Gives up every node, even for an edit that is under way.</summary>
    public void Disown() => Stamp = Interlocked.Increment(ref _lastStamp);
}

/// <summary>
/// The arrays that an owner's nodes have outgrown. Other nodes are about to grow to just those lengths.
/// </summary>
internal sealed class SpareArrays<T>
{
    private const int MaxOfEachLength = 64;

    private Stack<T[]>?[]? _byLength;

    public T[] Take(int length) =>
        _byLength?[length] is { Count: > 0 } spares ? spares.Pop() : Arrays.Allocate<T>(length);

    /// <summary>Takes over an array that nothing else refers to.</summary>
    public void Return(T[] array)
    {
        _byLength ??= new Stack<T[]>?[HashDigits.Radix + 1];
        Stack<T[]> spares = _byLength[array.Length] ??= new();
        if (spares.Count == MaxOfEachLength)
            return;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            array.AsSpan().Clear();
        spares.Push(array);
    }
}
