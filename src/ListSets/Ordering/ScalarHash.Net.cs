namespace ListSets;

internal static class ScalarHash
{
    /// <summary>On this runtime, equal numbers and dates hash alike.</summary>
    public static int Of<T>(T value) => value?.GetHashCode() ?? 0;

    public static bool IsOwn(Type type) => true;
}
