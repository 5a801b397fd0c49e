using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace ListSets;

/// <summary>Portable 128-bit vectors.</summary>
internal readonly struct Lanes128<T> : ILanes<T, Vector128<T>>
    where T : unmanaged
{
    private static readonly Vector128<T>[] Selections = PortableLanes.Selections<Vector128<T>>(Vector128<T>.Count);

    public static int Count => Vector128<T>.Count;

    public static Vector128<T> WordIndices => Vector128<int>.Indices.As<int, T>();

    public static Vector128<T> BroadcastWord(int word) => Vector128.Create(word).As<int, T>();

    public static Vector128<T> Broadcast(T value) => Vector128.Create(value);

    public static Vector128<T> Load(ReadOnlySpan<T> source) => Vector128.Create(source);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<T> LoadPadded(ReadOnlySpan<T> source, T padding)
    {
        if (source.Length >= Count)
            return Load(source);

        Vector128<T> values = Vector128.Create(padding);
        if (source.Length > 0)
            values = values.WithElement(0, source[0]);
        if (source.Length > 1)
            values = values.WithElement(1, source[1]);
        return Count > 2 && source.Length > 2 ? values.WithElement(2, source[2]) : values;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreSelected(Vector128<T> values, uint lanes, Span<T> destination) =>
        Permute(values, Selections[lanes]).CopyTo(destination);

    public static Vector128<T> Permute(Vector128<T> values, Vector128<T> wordIndices) =>
        Vector128.ShuffleNative(values.AsInt32(), wordIndices.AsInt32()).As<int, T>();

    public static Vector128<T> Min(Vector128<T> left, Vector128<T> right) => Vector128.Min(left, right);

    public static Vector128<T> Max(Vector128<T> left, Vector128<T> right) => Vector128.Max(left, right);

    public static Vector128<T> And(Vector128<T> left, Vector128<T> right) => left & right;

    public static Vector128<T> Xor(Vector128<T> left, Vector128<T> right) => left ^ right;

    public static Vector128<T> AddWords(Vector128<T> left, Vector128<T> right) =>
        (left.AsInt32() + right.AsInt32()).As<int, T>();

    public static Vector128<T> SelectGreater(
        Vector128<T> left, Vector128<T> right, Vector128<T> greater, Vector128<T> otherwise) =>
        Vector128.ConditionalSelect(Vector128.GreaterThan(left, right), greater, otherwise);

    public static uint Equal(Vector128<T> left, Vector128<T> right) =>
        Vector128.Equals(left, right).ExtractMostSignificantBits();

    public static uint Greater(Vector128<T> left, Vector128<T> right) =>
        Vector128.GreaterThan(left, right).ExtractMostSignificantBits();
}
