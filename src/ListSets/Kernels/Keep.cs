namespace ListSets;

/// <summary>
/// The regions of the Venn diagram that a merge keeps. An element of both sides is taken from the left.
/// </summary>
[Flags]
internal enum Keep
{
    LeftOnly = 1,
    Both = 2,
    RightOnly = 4,
    Union = LeftOnly | Both | RightOnly,
    EitherAlone = LeftOnly | RightOnly,
}

internal static class KeepExtensions
{
    public static bool Has(this Keep keep, Keep region) => (keep & region) != 0;

    /// <summary>An upper bound on the length of the result.</summary>
    public static int Capacity(this Keep keep, int left, int right) =>
        keep.Has(Keep.RightOnly) ? checked(left + right) : left;

    /// <summary>
    /// Whether a result of this length must equal the left side. A merge that only adds, or only drops,
    /// changes the length if it changes anything.
    /// </summary>
    public static bool LeavesUnchanged(this Keep keep, int left, int result) =>
        result == left && keep != Keep.EitherAlone;
}
