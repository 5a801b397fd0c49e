using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace ListSets;

/// <summary>
/// Refuses elements or values that the serializer would write as <c>{}</c>, or read as all zeros. It does that with no
/// error to a struct that keeps its data in fields, such as a tuple, and a set of those would shrink to one element.
/// </summary>
/// <param name="opensRecords">Whether to look inside records too, since a set tells them apart by their fields.</param>
internal sealed class LostValues(bool opensRecords)
{
    public static readonly LostValues OfSets = new(opensRecords: true);
    public static readonly LostValues OfMaps = new(opensRecords: false);

    private readonly ConditionalWeakTable<JsonTypeInfo, Losses> _known = [];

    public void RefuseToWrite<T>(IEnumerable<T> values, JsonSerializerOptions options)
    {
        // The serializer writes an object by the contract of its run-time type.
        bool areObjects = typeof(T) == typeof(object) && ContractOf(typeof(T), options) is { } contract
            && contract.Converter.GetType().Assembly == typeof(JsonSerializer).Assembly;
        foreach (T value in values)
        {
            if (value is null)
                continue;
            if (LossesOf(areObjects ? value.GetType() : typeof(T), options)?.InWriting is Type lost)
                throw Refusal($"write each {Types.NameOf(lost)} as {{}}, since it sees none of its members");
            if (!areObjects)
                return;
        }
    }

    public void RefuseToRead<T>(IEnumerable<T> values, JsonSerializerOptions options)
    {
        if (LossesOf(typeof(T), options)?.InReading is Type lost && values.Any(value => value is not null))
            throw Refusal($"read each {Types.NameOf(lost)} as all zeros, since it can set none of its members");
    }

    private static NotSupportedException Refusal(string outcome) => new(
        $"The serializer would {outcome}. If the type has public fields, as a tuple has, set IncludeFields in the "
        + "serializer's options. Otherwise, add a converter for it.");

    private static JsonTypeInfo? ContractOf(Type type, JsonSerializerOptions options) =>
        options.TryGetTypeInfo(type, out JsonTypeInfo? contract) ? contract : null;

    private static bool CanBeSet(JsonPropertyInfo member) =>
        member.Set is not null || member.AssociatedParameter is not null;

    // Native AOT may hide the fields, but not the size. A struct with no fields takes one byte.
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The size shows fields that are hidden.")]
    private static bool IsStructWithFields(Type type) => type.IsValueType
        && (RuntimeHelpers.SizeOf(type.TypeHandle) > 1
            || type.GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic).Length > 0);

    // A context that is generated only for writing lists no members for any type, so only its output can tell.
    private static bool WritesNothing(JsonTypeInfo contract)
    {
        if (contract.Properties.Count > 0)
            return contract.Properties.All(member => member.Get is null);

        Span<byte> zeros = new byte[RuntimeHelpers.SizeOf(contract.Type.TypeHandle)];
        object? blank = RuntimeHelpers.Box(ref zeros[0], contract.Type.TypeHandle);
        return JsonSerializer.SerializeToElement(blank, contract).GetPropertyCount() == 0;
    }

    private Losses? LossesOf(Type type, JsonSerializerOptions options) =>
        ContractOf(type, options) is { Kind: not JsonTypeInfoKind.None } contract
            ? _known.GetOrAdd(contract, static (contract, self) => self.Find(contract), this)
            : null;

    private Losses Find(JsonTypeInfo root)
    {
        JsonTypeInfo[] structs =
        [
            .. Relations.DepthFirst(root, PartsOf).Where(contract =>
                contract is { Kind: JsonTypeInfoKind.Object, ElementType: null } && IsStructWithFields(contract.Type)),
        ];
        return new(
            InWriting: Array.Find(structs, WritesNothing)?.Type,
            InReading: Array.Find(structs, contract => !contract.Properties.Any(CanBeSet))?.Type);
    }

    /// <summary>The contracts of the values inside one. An inner set or map checks its own.</summary>
    private IEnumerable<JsonTypeInfo> PartsOf(JsonTypeInfo contract)
    {
        IEnumerable<Type> parts = contract switch
        {
            { Kind: JsonTypeInfoKind.None } => [],
            { ElementType: Type element } => ListSetsJsonConverterFactory.Serves(contract.Type) ? [] : [element],
            _ when opensRecords && Shape.Of(contract.Type).WithoutSubclasses is FieldsShape => contract.Properties
                .Where(member => CanBeSet(member) && member is { Get: not null, CustomConverter: null })
                .Select(member => member.PropertyType),
            _ => [],
        };
        return parts.Select(part => ContractOf(part, contract.Options)).OfType<JsonTypeInfo>();
    }

    /// <summary>The first struct that would be lost in each direction, if any.</summary>
    private sealed record Losses(Type? InWriting, Type? InReading);
}
