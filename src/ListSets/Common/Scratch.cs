using System.Buffers;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Working space. A small buffer is pooled, and goes back to the pool holding no references.</summary>
internal readonly ref struct Scratch<T>
{
    // The pool rounds a length up to a power of two and keeps the buffer, so larger ones are exact and left to the GC.
    private const int MaxPooledBytes = 8 << 20;

    private readonly T[]? _rented;

    public Scratch(int length)
    {
        if (length <= MaxPooledBytes / Unsafe.SizeOf<T>())
            _rented = ArrayPool<T>.Shared.Rent(length);
        Span = new Span<T>(_rented ?? Arrays.Allocate<T>(length), 0, length);
    }

    public Span<T> Span { get; }

    public void Dispose()
    {
        if (_rented is null)
            return;
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>())
            Span.Clear();
        ArrayPool<T>.Shared.Return(_rented);
    }
}
