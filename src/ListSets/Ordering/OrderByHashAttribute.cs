namespace ListSets;

/// <summary>
/// Makes <c>ListSet.OrderByHash</c> the default order of this class or interface, and of the classes derived from
/// this class: alone, inside records, tuples and sets, and behind <see cref="object"/>.
/// </summary>
/// <remarks>It comes before any other order that the type has. The order differs between runs.</remarks>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Interface)]
public sealed class OrderByHashAttribute : Attribute;
