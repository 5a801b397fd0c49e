using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Text;

namespace ListSets;

/// <summary>
/// Decides which types are ordered by their fields: those whose equality is known to read every field.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A record that seems to lack a member is refused.")]
internal static class Records
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.DeclaredOnly;

    private const string OldCompiler = "was built by an older compiler, which does not mark the equality that it "
        + "writes. Rebuild it with the .NET 7 SDK or later.";

    /// <summary>The shape of values of exactly this type, which has no order of its own.</summary>
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicFields, typeof(KeyValuePair<,>))]
    public static Shape ShapeOrRefusal(Type type)
    {
        if (IsDotNetsPair(type) && Fields.Of(type).Length == 2)
            return new RecordShape(type);

        // Native AOT may show only some of a type's fields, and an order by those would drop elements.
        if (!Platform.HasMetadata && !IsKeptWhole(type))
            return new RefusedShape(type, MayBeUnseenRecord(type) ? GeneratedCode.AdviceFor(type) : null);
        if (IsAnonymous(type) || (type.IsValueType && IsUnion(type)))
            return new RecordShape(type);
        if (Platform.HasMetadata && !IsRecord(type))
            return new RefusedShape(type);
        return HasGeneratedEquality(type) ? new RecordShape(type) : new RefusedShape(type, WhyNotGenerated(type));
    }

    // Complex<T> came with .NET 11, so it is known by name. Under Native AOT, the generator keeps its fields.
    private static bool IsDotNetsPair(Type type) =>
        Types.Is(type, typeof(KeyValuePair<,>)) || type is { Name: "Complex`1", Namespace: "System.Numerics" };

    private static string WhyNotGenerated(Type record) =>
        Method(record, "op_Equality", record, record) is MethodInfo equality && !Attributes.IsGenerated(equality)
            ? $"{Types.NameOf(record)} {OldCompiler}"
            : $"The equality of {Types.NameOf(record)} is hand-written.";

    private static bool IsKeptWhole(Type type) => GeneratedCode.KeepsFieldsOf(type)
        && (type.IsValueType || type.BaseType == typeof(object) || IsKeptWhole(type.BaseType!));

    // Without metadata, a record shows only by its interface. Where the generator ran, it saw all that have a name.
    private static bool MayBeUnseenRecord(Type type)
    {
        if (type.Name[0] == '<')
            return true;
        bool isKnown = GeneratedCode.IsIn(type.Assembly) || Types.IsFrameworkType(type) || type.Namespace == "ListSets";
        return !isKnown && Array.Exists(type.GetInterfaces(), contract => Types.Is(contract, typeof(IEquatable<>)));
    }

    // Trimming can remove a record's operators, but not the members that its Equals and ToString call.
    private static bool IsRecord(Type type) => type.IsValueType
        ? Method(type, "PrintMembers", typeof(StringBuilder)) is not null
            || Attributes.IsGenerated(Method(type, "op_Equality", type, type))
        : Method(type, "get_EqualityContract") is not null;

    // Visual Basic's equality reads only the Key fields, which are the read-only ones.
    private static bool IsAnonymous(Type type) => type.Name.StartsWith("VB$AnonymousType", StringComparison.Ordinal)
        ? Attributes.IsGenerated(type) && Array.TrueForAll(Fields.Of(type), static field => field.IsInitOnly)
        : type.Name.StartsWith("<>f__AnonymousType", StringComparison.Ordinal) && Attributes.IsGenerated(type);

    // A union declaration is a struct with one field. Its constructors tell it from a hand-written union.
    private static bool IsUnion(Type type) => Fields.Of(type) is [{ Name: "<Value>k__BackingField" } value]
        && value.FieldType == typeof(object)
        && Array.Exists(type.GetConstructors(), Attributes.IsGenerated)
        && type.CustomAttributes.Any(static mark => mark.AttributeType.Name == "UnionAttribute")
        && !type.GetMethods(Declared).Any(static method => method.Name.EndsWith(".Equals", StringComparison.Ordinal)
            || method.Name == nameof(Equals));

    private static bool HasGeneratedEquality(Type record)
    {
        bool ownIsGenerated = Attributes.IsGenerated(Method(record, nameof(Equals), record));
        if (!ownIsGenerated || record.IsValueType)
            return ownIsGenerated;

        return Attributes.IsGenerated(Method(record, "get_EqualityContract"))
            && (record.BaseType == typeof(object) || HasGeneratedEquality(record.BaseType!));
    }

    /// <summary>The method with exactly these parameters. The usual look-up converts, and can find two.</summary>
    private static MethodInfo? Method(Type type, string name, params Type[] parameters)
    {
        foreach (MemberInfo member in type.GetMember(name, MemberTypes.Method, Declared))
        {
            if (member is MethodInfo method && Takes(method.GetParameters(), parameters))
                return method;
        }
        return null;
    }

    private static bool Takes(ParameterInfo[] parameters, Type[] types)
    {
        bool matches = parameters.Length == types.Length;
        for (int i = 0; matches && i < types.Length; i++)
            matches = parameters[i].ParameterType == types[i];
        return matches;
    }
}
