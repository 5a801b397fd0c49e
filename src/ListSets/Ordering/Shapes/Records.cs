using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Decides which types are ordered by their fields: those whose equality is known to read every field.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A record that seems to lack a member is refused.")]
internal static class Records
{
    private const BindingFlags Declared =
        BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    /// <summary>The shape of values of exactly this type, which has no order of its own.</summary>
    /// <param name="type">The type.</param>
    /// <param name="field">The field of a record that it stands in, for messages.</param>
    [DynamicDependency(DynamicallyAccessedMemberTypes.NonPublicFields, typeof(KeyValuePair<,>))]
    public static Shape ShapeOrRefusal(Type type, string? field)
    {
        if (Types.Is(type, typeof(KeyValuePair<,>)) && Fields.Of(type).Length == 2)
            return RecordShape.For(type);

        // Native AOT may show only some of a type's fields, and an order by those would drop elements.
        if (!RuntimeFeature.IsDynamicCodeSupported)
            return new RefusedShape(type, field, "Under Native AOT, a record is not ordered by its fields.");
        if (IsAnonymous(type))
            return RecordShape.For(type);
        if (!IsRecord(type))
            return new RefusedShape(type, field);
        if (!HasGeneratedEquality(type))
            return new RefusedShape(type, field, $"The equality of {Types.NameOf(type)} is hand-written.");
        return RecordShape.For(type);
    }

    /// <summary>The compiler writes a record's equality operator, even when its <c>Equals</c> is the user's.</summary>
    public static bool IsRecord(Type type) => IsGenerated(type.GetMethod("op_Equality", [type, type]));

    private static bool IsAnonymous(Type type) =>
        type.Name.StartsWith("<>f__AnonymousType", StringComparison.Ordinal) && IsGenerated(type);

    private static bool HasGeneratedEquality(Type record)
    {
        bool ownIsGenerated = IsGenerated(record.GetMethod(nameof(Equals), Declared, null, [record], null));
        if (!ownIsGenerated || record.IsValueType)
            return ownIsGenerated;

        return IsGenerated(record.GetMethod("get_EqualityContract", Declared))
            && (record.BaseType == typeof(object) || HasGeneratedEquality(record.BaseType!));
    }

    private static bool IsGenerated(MemberInfo? member) =>
        member?.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false) == true;
}
