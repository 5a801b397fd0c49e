namespace ListSets;

/// <summary>How many levels down into two values a comparison is. Each step to their parts adds one.</summary>
/// <remarks>
/// The depth also marks a probe. A set of one element makes no comparison, and a sort may stop short of some parts, so
/// a set would accept a value that has no order. To find out, it compares the element with itself, starting at the
/// depth <see cref="Probe"/>, which is so low that it stays negative. A probe opens the element, although both sides
/// are the same object. Each object inside it only shows that its type has an order, so a large part costs nothing.
/// </remarks>
internal static class Depth
{
    /// <summary>From this depth on, each level checks the stack. Those above it fit in the check's margin.</summary>
    public const int Checked = 24;

    public const int Probe = int.MinValue;

    public static bool IsProbing(int depth) => depth < 0;

    /// <summary>Whether the values at this depth are the probed element itself.</summary>
    public static bool IsProbedElement(int depth) => depth == Probe;

    /// <summary>Whether the values at this depth are the probed element's own parts.</summary>
    public static bool IsPartOfProbedElement(int depth) => depth == Probe + 1;
}
