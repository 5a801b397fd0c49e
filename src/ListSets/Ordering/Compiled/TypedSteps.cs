using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace ListSets;

/// <summary>The steps that <see cref="ShapeCompiler"/> calls rather than spells out.</summary>
internal static partial class TypedSteps
{
    public static bool IsNull<T>(T? value)
        where T : struct => !value.HasValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsExactly<T>(T value) => value is not null && value.GetType() == typeof(T);

    /// <summary>Null for a default array.</summary>
    public static T[]? AsArray<T>(ImmutableArray<T> items) => ImmutableCollectionsMarshal.AsArray(items);

    public static int CompareNaturally<T>(T x, T y) => Comparer<T>.Default.Compare(x, y);

    public static int CompareArrays<T>(T[]? x, T[]? y, Comparison<T> compare) => x is null || y is null
        ? (x is not null).CompareTo(y is not null)
        : Lexicographic.Compare<T>(x, y, new(compare));

    public static int CompareRecords<T>(T x, T y)
    {
        // Records often share their parts, as the tail of a list does.
        if (!typeof(T).IsValueType && ReferenceEquals(x, y))
            return 0;
        Guard.StackFor<T>();
        return DefaultOrder<T>.Compare(x, y);
    }

    public static int HashRecord<T>(T value)
    {
        Guard.StackFor<T>();
        return DefaultOrder<T>.Hash(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OwnHash<T>(T value) => value?.GetHashCode() ?? 0;

    public static int HashArray<T>(T[]? items, Func<T, int> hashOf)
    {
        if (items is null)
            return 0;

        int hash = 1;
        foreach (T item in items)
            hash = Hashing.Mix(hash, hashOf(item));
        return hash;
    }
}
