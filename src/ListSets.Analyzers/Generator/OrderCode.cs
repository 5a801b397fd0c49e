using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ListSets.Analyzers;

/// <summary>
/// Writes the code that passes each field of a record or tuple to the library. It holds no rule of the order, and the
/// library calls it only for values of exactly a type that it has decided to order by its fields.
/// </summary>
internal sealed class OrderCode(TypeNames names)
{
    private const string Library = "global::ListSets.ListSetsGeneratedCode";

    /// <summary>The typed code for a type, or null if it has none or cannot be seen whole.</summary>
    public Offer? For(ITypeSymbol type) => names.Of(type) is not string name ? null : type switch
    {
        _ when type.ItemOfSequence() is ITypeSymbol item => NameOfPart(item) is string part
            ? new(TypeNames.Short(type), $"if (type == typeof({name})) return {Library}.Items<{part}>();")
            : null,
        INamedTypeSymbol { IsTupleType: true } tuple => OfParts(tuple, name, [.. tuple.TypeArguments.Select(Item)]),
        INamedTypeSymbol union when union.IsUnion() => OfParts(union, name, [new(Cast: "", "Value")]),
        INamedTypeSymbol { IsRecord: true, IsAbstract: false } record when record.Lineage().All(IsSeenWhole) =>
            OfParts(record, name, [.. record.Fields().Select(Field)]),
        _ => null,
    };

    private static Offer? OfParts(INamedTypeSymbol type, string name, Part?[] parts)
    {
        if (parts.Contains(null))
            return null;

        string passedAs = type.IsValueType ? name : "object", code = TypeNames.Identifier(type, name);
        List<string> compare = [$"{name} x = ({name})left, y = ({name})right;"], hash = [$"{name} x = ({name})value;"];
        compare.Add("int sign = 0;");
        foreach (Part part in parts.OfType<Part>())
        {
            compare.Add($"if (sign == 0) sign = {Library}.Compare({part.In("x")}, {part.In("y")}, depth);");
            hash.Add($"state = {Library}.Hash(state, {part.In("x")});");
        }

        // Instance methods make the quickest delegates.
        return new(TypeNames.Short(type), $"if (type == typeof({name})) return new {code}().Describe();", $$"""
            private sealed class {{code}}
            {
                public object Describe() => {{Library}}.Fields<{{passedAs}}>(Compare, Hash);

                private int Compare({{passedAs}} left, {{passedAs}} right, int depth)
                {
                    {{GeneratedFile.Lines(compare, depth: 2)}}
                    return sign;
                }

                private long Hash(long state, {{passedAs}} value)
                {
                    {{GeneratedFile.Lines(hash, depth: 2)}}
                    return state;
                }
            }
            """);
    }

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

    // Another assembly hides its private fields, another generator can add to a partial type, and the field behind an
    // event is not listed. For those the library reads the metadata.
    private bool IsSeenWhole(INamedTypeSymbol level) => level.IsRecord
        && level.ContainingAssembly.IsSame(names.Assembly)
        && !level.DeclaringSyntaxReferences.Any(IsPartial)
        && !level.GetMembers().OfType<IEventSymbol>().Any();

    private Part? Item(ITypeSymbol type, int index) =>
        NameOfPart(type) is null ? null : new(Cast: "", index < 7 ? "Item" + "1234567"[index] : "Rest");

    private Part? Field(IFieldSymbol field)
    {
        bool isReadable = field.AssociatedSymbol is IPropertySymbol property
            ? IsPlainAutoProperty(property) && names.CanUse(property) && names.CanUse(property.GetMethod!)
            : field.CanBeReferencedByName && names.CanUse(field);
        return isReadable && NameOfPart(field.Type) is not null && names.Of(field.ContainingType) is string owner
            ? new($"({owner})", (field.AssociatedSymbol ?? field).Name)
            : null;
    }

    // An interface with a static abstract member cannot be a type argument.
    private string? NameOfPart(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Interface && type.AllInterfaces.Append(type).Any(HasStaticAbstract)
            ? null
            : names.Of(type);

    private static bool HasStaticAbstract(ITypeSymbol contract) =>
        contract.GetMembers().Any(member => member.IsStatic && (member.IsAbstract || member.IsVirtual));

    /// <summary>A field or item. The cast reaches one that a subclass hides.</summary>
    private sealed record Part(string Cast, string Member)
    {
        public string In(string value) => $"({Cast}{value}).@{Member}";
    }
}
