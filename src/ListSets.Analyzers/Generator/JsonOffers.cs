namespace ListSets.Analyzers;

/// <summary>Offers a converter for each set and map that the serializer can reach from a type in a context.</summary>
internal sealed class JsonOffers(TypeNames names)
{
    private readonly Subclasses _subclasses = new();

    public IEnumerable<Offer> For(IEnumerable<ITypeSymbol> roots) =>
        TypeWalk.From(roots, SerializedInside).Select(ConverterOf).OfType<Offer>();

    // The serializer takes a hand-written union as well as a declared one.
    private static IEnumerable<ITypeSymbol> CasesOf(INamedTypeSymbol type) =>
        type.HasAttribute("UnionAttribute") || type.Interfaces.Any(contract => contract.Name == "IUnion")
            ? type.InstanceConstructors.SelectMany(made => made.Parameters).Select(parameter => parameter.Type)
            : [];

    /// <summary>The subclass with the type arguments that it has as a case of this base, where they are plain.</summary>
    private static INamedTypeSymbol AsCaseOf(INamedTypeSymbol type, INamedTypeSymbol subclass)
    {
        INamedTypeSymbol declared =
            subclass.Lineage().First(level => level.OriginalDefinition.IsSame(type.OriginalDefinition));
        int[] indices = [.. subclass.TypeParameters.Select(parameter => declared.TypeArguments.IndexOf(parameter))];
        return indices.Length == 0 || indices.Contains(-1)
            ? subclass
            : subclass.Construct([.. indices.Select(index => type.TypeArguments[index])]);
    }

    // The serializer can infer the subclasses of a closed class. This compiler shows such a class only as abstract.
    private IEnumerable<ITypeSymbol> InferredSubclassesOf(INamedTypeSymbol type) =>
        type is { IsAbstract: true, TypeKind: TypeKind.Class }
            ? _subclasses.Of(type, type.ContainingAssembly).Select(subclass => AsCaseOf(type, subclass))
            : [];

    private IEnumerable<ITypeSymbol> SerializedInside(INamedTypeSymbol type)
    {
        if (type.IsFrameworkType() || type.IsInListSets())
            return [];

        IEnumerable<object?> members = type.GetMembers().Where(member => !member.IsStatic)
            .Select(member => (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type);
        IEnumerable<object?> derived = type.GetAttributes()
            .Where(attribute => attribute.AttributeClass?.Name == "JsonDerivedTypeAttribute")
            .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value);
        IEnumerable<object?> cases = CasesOf(type).Concat(InferredSubclassesOf(type));
        return members.Concat(derived).Concat(cases).Concat(type.Interfaces).Append(type.BaseType).OfType<ITypeSymbol>();
    }

    private Offer? ConverterOf(ITypeSymbol type)
    {
        if (!(type.IsSet() || type.IsMap()) || names.Of(type) is not string name)
            return null;

        string converter = name.Insert(name.IndexOf('<'), "JsonConverter");
        return new(type.MetadataName, $"if (type == typeof({name})) return new {converter}();");
    }
}
