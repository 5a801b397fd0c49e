using System.Buffers;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>A pooled buffer, which goes back to the pool holding no references.</summary>
internal readonly ref struct Scratch<T>
{
    private readonly T[] _rented;

    public Scratch(int length)
    {
        _rented = ArrayPool<T>.Shared.Rent(length);
        Span = _rented.AsSpan(0, length);
    }

    public Span<T> Span { get; }

    public void Dispose()
    {
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            Span.Clear();
        ArrayPool<T>.Shared.Return(_rented);
    }
}
