using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ListSets;

/// <summary>AVX2, which has an instruction for the partial load.</summary>
internal readonly struct Lanes256<T> : ILanes<T, Vector256<T>>
    where T : unmanaged
{
    private static readonly Vector256<T>[] Selections = PortableLanes.Selections<Vector256<T>>(Vector256<T>.Count);

    public static int Count => Vector256<T>.Count;

    public static Vector256<T> WordIndices => Vector256<int>.Indices.As<int, T>();

    public static Vector256<T> BroadcastWord(int word) => Vector256.Create(word).As<int, T>();

    public static Vector256<T> Broadcast(T value) => Vector256.Create(value);

    public static Vector256<T> Load(ReadOnlySpan<T> source) => Vector256.Create(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Vector256<T> LoadPadded(ReadOnlySpan<T> source, T padding)
    {
        // A masked load does not touch the memory behind the words it leaves out.
        int words = source.Length * (sizeof(T) / 4);
        Vector256<int> inside = Vector256.LessThan(Vector256<int>.Indices, Vector256.Create(words));
        fixed (T* start = &MemoryMarshal.GetReference(source))
        {
            Vector256<int> loaded = Avx2.MaskLoad((int*)start, inside);
            return (loaded | Vector256.AndNot(Vector256.Create(padding).AsInt32(), inside)).As<int, T>();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreSelected(Vector256<T> values, uint lanes, Span<T> destination) =>
        Permute(values, Selections[lanes]).CopyTo(destination);

    public static Vector256<T> Permute(Vector256<T> values, Vector256<T> wordIndices) =>
        Vector256.ShuffleNative(values.AsInt32(), wordIndices.AsInt32()).As<int, T>();

    public static Vector256<T> Min(Vector256<T> left, Vector256<T> right) => Vector256.Min(left, right);

    public static Vector256<T> Max(Vector256<T> left, Vector256<T> right) => Vector256.Max(left, right);

    public static Vector256<T> And(Vector256<T> left, Vector256<T> right) => left & right;

    public static Vector256<T> Xor(Vector256<T> left, Vector256<T> right) => left ^ right;

    public static Vector256<T> AddWords(Vector256<T> left, Vector256<T> right) =>
        (left.AsInt32() + right.AsInt32()).As<int, T>();

    public static Vector256<T> SelectGreater(
        Vector256<T> left, Vector256<T> right, Vector256<T> greater, Vector256<T> otherwise) =>
        Vector256.ConditionalSelect(Vector256.GreaterThan(left, right), greater, otherwise);

    public static uint Equal(Vector256<T> left, Vector256<T> right) =>
        Vector256.Equals(left, right).ExtractMostSignificantBits();

    public static uint Greater(Vector256<T> left, Vector256<T> right) =>
        Vector256.GreaterThan(left, right).ExtractMostSignificantBits();
}
