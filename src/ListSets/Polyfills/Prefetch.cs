namespace ListSets;

/// <summary>Without intrinsics there is no way to give the hint.</summary>
internal static class Prefetch
{
    public static void Ahead<T>(ReadOnlySpan<T> items, int index)
    {
    }
}
