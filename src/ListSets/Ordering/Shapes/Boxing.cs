namespace ListSets;

/// <summary>Applies code for objects to any type. A class needs no wrapper.</summary>
internal static class Boxing
{
    public static Func<T, T, int, int> Order<T>(Func<object, object, int, int> compare) =>
        compare as Func<T, T, int, int> ?? ((x, y, depth) => compare(x!, y!, depth));

    public static Func<long, T, long> Hash<T>(Func<long, object, long> hash) =>
        hash as Func<long, T, long> ?? ((state, value) => hash(state, value!));
}
