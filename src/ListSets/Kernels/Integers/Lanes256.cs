using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ListSets;

/// <summary>Portable 256-bit vectors.</summary>
internal readonly struct Lanes256<T> : ILanes<T, Vector256<T>>
    where T : unmanaged
{
    private static readonly Vector256<T>[] Selections = PortableLanes.Selections<Vector256<T>>(Vector256<T>.Count);

    public static int Count => Vector256<T>.Count;

    public static Vector256<T> WordIndices => Vector256<int>.Indices.As<int, T>();

    public static Vector256<T> BroadcastWord(int word) => Vector256.Create(word).As<int, T>();

    public static Vector256<T> Broadcast(T value) => Vector256.Create(value);

    public static Vector256<T> Load(ReadOnlySpan<T> source) => Vector256.Create(source);

    public static Vector256<T> LoadPadded(ReadOnlySpan<T> source, T padding) =>
        PortableLanes.Overwrite(Vector256.Create(padding), source);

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
