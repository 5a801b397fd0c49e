namespace ListSets;

/// <summary>What a colliding value is to its set, which decides how its place is held.</summary>
/// <remarks>
/// A place may be held weakly only if every equal object that stays in a set is a member of it. A set's own kernel sees
/// all of those. Any other comparison may not: the order of <c>(a, 1)</c> and <c>(b, 0)</c> can follow from comparing
/// each with <c>(a2, 2)</c>, where a2 equals a, and a2 may then be collected. So the place keeps one such object,
/// unless it has the identity hash, and so is equal only to itself.
/// </remarks>
internal enum Role
{
    /// <summary>A part of an element, or anything else that is not known to be one of the other two.</summary>
    Part,

    /// <summary>An element that the set's own kernel compares. Its place lives only as long as its members.</summary>
    Element,

    /// <summary>A key, which never changes and is often made afresh. It is kept, and need not be a member.</summary>
    Key,
}
