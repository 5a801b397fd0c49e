namespace ListSets.Tests;

/// <summary>
/// A released type gains no interface, since that makes a user's overloads ambiguous, and loses none. The PublicAPI
/// files do not track them.
/// </summary>
public class InterfaceTests
{
    private static readonly Dictionary<string, string> Released = new()
    {
        ["Family`1"] = "IEnumerable IEnumerable<TRow>",
        ["SpanFamily`2"] = "IEnumerable IEnumerable<TRow>",
        ["ListSet`1"] = "ICollection ICollection<T> IComparable IComparable<ListSet<T>> IEnumerable IEnumerable<T> "
            + "IEquatable<ListSet<T>> IImmutableSet<T> IList IList<T> IReadOnlyCollection<T> IReadOnlyList<T>"
            + (Probe.IsNetStandard ? "" : " IReadOnlySet<T>"),
        ["ListSet`1+Builder"] = "ICollection<T> IEnumerable IEnumerable<T> IReadOnlyCollection<T> ISet<T>",
        ["ListSet`1+Enumerator"] = "IDisposable IEnumerator IEnumerator<T>",
        ["PartialFunction`2"] = "IEnumerable IEnumerable<KeyValuePair<TKey, TValue>> "
            + "IEquatable<PartialFunction<TKey, TValue>> IImmutableDictionary<TKey, TValue> "
            + "IReadOnlyCollection<KeyValuePair<TKey, TValue>> IReadOnlyDictionary<TKey, TValue>",
        ["PartialFunction`2+Builder"] = "ICollection<KeyValuePair<TKey, TValue>> IDictionary<TKey, TValue> "
            + "IEnumerable IEnumerable<KeyValuePair<TKey, TValue>>",
    };

    [Fact]
    public void EachPublicTypeHasExactlyItsReleasedInterfaces()
    {
        Dictionary<string, string> actual = typeof(ListSet).Assembly.GetExportedTypes()
            .Where(type => !type.IsEnum && !type.IsSubclassOf(typeof(Delegate)) && InterfacesOf(type) != "")
            .ToDictionary(type => type.FullName["ListSets.".Length..], InterfacesOf);
        Assert.Equal(Released, actual);
    }

    private static string InterfacesOf(Type type) => string.Join(
        ' ', type.GetInterfaces().Where(face => face.IsPublic).Select(Types.NameOf).Order(StringComparer.Ordinal));
}
