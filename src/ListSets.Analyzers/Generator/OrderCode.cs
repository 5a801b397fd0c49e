using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ListSets.Analyzers;

/// <summary>
/// Writes the code that takes a record, tuple or array apart. Each part is compared and hashed by the library, so the
/// order still has one definition.
/// </summary>
internal sealed class OrderCode(TypeNames names)
{
    private const string Library = "global::ListSets.ListSetsGeneratedCode";

    /// <summary>The typed code for a type, or null if it has none or cannot be seen whole.</summary>
    public Offer? For(ITypeSymbol type)
    {
        if (names.Of(type) is not string name)
            return null;

        (string Compare, string Hash)? code = type switch
        {
            IArrayTypeSymbol array => OfSequence(array.ElementType, "{0} == null"),
            INamedTypeSymbol named when named.IsImmutableArray() => OfSequence(named.TypeArguments[0], "{0}.IsDefault"),
            INamedTypeSymbol { IsTupleType: true } tuple => OfParts(tuple, name, [.. tuple.TypeArguments.Select(Item)]),
            INamedTypeSymbol { IsRecord: true, IsAbstract: false } record when record.Lineage().All(IsSeenWhole) =>
                OfParts(record, name, [.. record.Fields().Select(Field)]),
            _ => null,
        };
        if (code is not (string compare, string hash))
            return null;

        string isFlat = type is INamedTypeSymbol candidate && IsFlatRecord(candidate) ? "true" : "false";
        string order = $"Order<{name}>({isFlat},\n(x, y) =>\n{{\n{compare}\n}},\nx =>\n{{\n{hash}\n}})";
        return new(TypeNames.Short(type), $"if (type == typeof({name})) return {order};");
    }

    private static (string, string)? OfParts(INamedTypeSymbol type, string name, Part?[] parts)
    {
        if (parts.Contains(null))
            return null;

        // The name's characters seed the hash, so that the cases of a hierarchy differ.
        List<string> compare = ["int sign = 0;"];
        List<string> hash = [$"int hash = {unchecked((int)TypeNames.HashOf(name))};"];
        if (!type.IsValueType)
        {
            compare.Add($"if ({IsOther("x")} || {IsOther("y")}) return {Library}.Compare<object>(x, y);");
            hash.Add($"if ({IsOther("x")}) return {Library}.Hash<object>(0, x);");
        }
        foreach (Part part in parts.OfType<Part>())
        {
            compare.Add($"if (sign == 0) sign = {Library}.Compare<{part.Type}>({part.In("x")}, {part.In("y")});");
            hash.Add($"hash = {Library}.Hash<{part.Type}>(hash, {part.In("x")});");
        }
        return (string.Join("\n", [.. compare, "return sign;"]), string.Join("\n", [.. hash, "return hash;"]));

        // Null and subclasses are left to the library's rule for run-time types.
        string IsOther(string value) => type.IsSealed
            ? $"(object){value} == null"
            : $"(object){value} == null || ((object){value}).GetType() != typeof({name})";
    }

    // Its one interface is IEquatable, its equality is the compiler's, and its fields are numbers and text. The library
    // would learn nothing by reflecting on it.
    private static bool IsFlatRecord(INamedTypeSymbol type) =>
        type is { IsRecord: true, BaseType.SpecialType: SpecialType.System_Object, Interfaces.Length: 1 }
        && type.GetMembers("Equals").Concat(type.GetMembers("EqualityContract")).All(one => one.IsImplicitlyDeclared)
        && type.Fields().All(member => IsScalar(member.Type));

    private static bool IsScalar(ITypeSymbol type) => type.TypeKind == TypeKind.Enum
        || type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String;

    private static bool IsPlainAutoProperty(IPropertySymbol property) =>
        property is { IsVirtual: false, IsOverride: false, GetMethod: not null, ExplicitInterfaceImplementations: [] }
        && property.DeclaringSyntaxReferences.All(reference => reference.GetSyntax() switch
        {
            ParameterSyntax => true,
            PropertyDeclarationSyntax { AccessorList: { } list } =>
                list.Accessors.All(accessor => accessor is { Body: null, ExpressionBody: null }),
            _ => false,
        });

    private static bool IsPartial(SyntaxReference declaration) =>
        declaration.GetSyntax() is not TypeDeclarationSyntax syntax || syntax.Modifiers.Any(SyntaxKind.PartialKeyword);

    private (string, string)? OfSequence(ITypeSymbol element, string isNull)
    {
        if (NameOfPart(element) is not string name)
            return null;

        string xIsNull = isNull.Replace("{0}", "x"), yIsNull = isNull.Replace("{0}", "y");
        string compare = $$"""
            if ({{xIsNull}} || {{yIsNull}}) return ({{xIsNull}} ? 0 : 1) - ({{yIsNull}} ? 0 : 1);
            for (int i = 0; i < x.Length && i < y.Length; i++)
            {
            int sign = {{Library}}.Compare<{{name}}>(x[i], y[i]);
            if (sign != 0) return sign;
            }
            return x.Length - y.Length;
            """;
        string hash = $"""
            if ({xIsNull}) return 0;
            int hash = 1;
            foreach ({name} item in x) hash = {Library}.Hash<{name}>(hash, item);
            return hash;
            """;
        return (compare, hash);
    }

    // Another assembly hides its private fields, another generator can add to a partial type, and the field behind an
    // event is not listed. For those the library reads the metadata.
    private bool IsSeenWhole(INamedTypeSymbol level) => level.IsRecord
        && level.ContainingAssembly.IsSame(names.Assembly)
        && !level.DeclaringSyntaxReferences.Any(IsPartial)
        && !level.GetMembers().OfType<IEventSymbol>().Any();

    private Part? Item(ITypeSymbol type, int index) =>
        NameOfPart(type) is string name ? new(name, Cast: "", index < 7 ? $"Item{index + 1}" : "Rest") : null;

    private Part? Field(IFieldSymbol field)
    {
        bool isReadable = field.AssociatedSymbol is IPropertySymbol property
            ? IsPlainAutoProperty(property) && names.CanUse(property) && names.CanUse(property.GetMethod!)
            : field.CanBeReferencedByName && names.CanUse(field);
        return isReadable && NameOfPart(field.Type) is string type && names.Of(field.ContainingType) is string owner
            ? new(type, $"({owner})", (field.AssociatedSymbol ?? field).Name)
            : null;
    }

    // Not every interface can be a type argument, and the library orders their values as objects anyway.
    private string? NameOfPart(ITypeSymbol type) => type.TypeKind == TypeKind.Interface ? null : names.Of(type);

    /// <summary>A field or item. The cast reaches one that a subclass hides.</summary>
    private sealed record Part(string Type, string Cast, string Member)
    {
        public string In(string value) => $"({Cast}{value}).@{Member}";
    }
}
