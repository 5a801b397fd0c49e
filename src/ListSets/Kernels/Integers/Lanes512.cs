using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ListSets;

/// <summary>AVX-512, which has instructions for the partial load and the selective store.</summary>
internal readonly struct Lanes512<T> : ILanes<T, Vector512<T>>
    where T : unmanaged
{
    public static int Count => Vector512<T>.Count;

    public static Vector512<T> WordIndices => Vector512<int>.Indices.As<int, T>();

    public static Vector512<T> BroadcastWord(int word) => Vector512.Create(word).As<int, T>();

    public static Vector512<T> Broadcast(T value) => Vector512.Create(value);

    public static Vector512<T> Load(ReadOnlySpan<T> source) => Vector512.Create(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Vector512<T> LoadPadded(ReadOnlySpan<T> source, T padding)
    {
        // A masked load does not touch the memory behind the words it leaves out.
        int words = source.Length * (sizeof(T) / 4);
        Vector512<int> inside = Vector512.LessThan(Vector512<int>.Indices, Vector512.Create(words));
        fixed (T* start = &MemoryMarshal.GetReference(source))
            return Avx512F.MaskLoad((int*)start, inside, Vector512.Create(padding).AsInt32()).As<int, T>();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreSelected(Vector512<T> values, uint lanes, Span<T> destination)
    {
        Vector512<int> laneBits = Count == 16
            ? Vector512.Create(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768)
            : Vector512.Create(1, 1, 2, 2, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64, 128, 128);
        Vector512<int> selected = Vector512.Equals(Vector512.Create((int)lanes) & laneBits, laneBits);
        Avx512F.Compress(values.AsInt32(), selected, values.AsInt32()).As<int, T>().CopyTo(destination);
    }

    public static Vector512<T> Permute(Vector512<T> values, Vector512<T> wordIndices) =>
        Vector512.ShuffleNative(values.AsInt32(), wordIndices.AsInt32()).As<int, T>();

    public static Vector512<T> Min(Vector512<T> left, Vector512<T> right) => Vector512.Min(left, right);

    public static Vector512<T> Max(Vector512<T> left, Vector512<T> right) => Vector512.Max(left, right);

    public static Vector512<T> And(Vector512<T> left, Vector512<T> right) => left & right;

    public static Vector512<T> Xor(Vector512<T> left, Vector512<T> right) => left ^ right;

    public static Vector512<T> AddWords(Vector512<T> left, Vector512<T> right) =>
        (left.AsInt32() + right.AsInt32()).As<int, T>();

    public static Vector512<T> SelectGreater(
        Vector512<T> left, Vector512<T> right, Vector512<T> greater, Vector512<T> otherwise) =>
        Vector512.ConditionalSelect(Vector512.GreaterThan(left, right), greater, otherwise);

    public static uint Equal(Vector512<T> left, Vector512<T> right) =>
        (uint)Vector512.Equals(left, right).ExtractMostSignificantBits();

    public static uint Greater(Vector512<T> left, Vector512<T> right) =>
        (uint)Vector512.GreaterThan(left, right).ExtractMostSignificantBits();
}
