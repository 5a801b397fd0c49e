namespace ListSets;

/// <summary>
/// Promises that values which this type's <c>CompareTo</c> calls equal have equal hash codes, so that they can count in
/// the hash of a <see cref="ListSet{T}"/>, at any depth. Subclasses do not inherit it.
/// </summary>
/// <remarks>If the promise is false, equal sets may hash differently, and be missed as keys of a dictionary.</remarks>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class OrderMatchesEqualsAttribute : Attribute;
