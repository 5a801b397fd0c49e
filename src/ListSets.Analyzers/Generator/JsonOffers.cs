namespace ListSets.Analyzers;

/// <summary>Offers a converter for each set and map that the serializer can reach from a type in a context.</summary>
internal sealed class JsonOffers(TypeNames names)
{
    public IEnumerable<Offer> For(IEnumerable<ITypeSymbol> roots) =>
        TypeWalk.From(roots, SerializedInside).Select(ConverterOf).OfType<Offer>();

    private static IEnumerable<ITypeSymbol> SerializedInside(INamedTypeSymbol type)
    {
        if (type.IsFrameworkType() || type.IsInListSets())
            return [];

        IEnumerable<object?> members = type.GetMembers().Where(member => !member.IsStatic)
            .Select(member => (member as IPropertySymbol)?.Type ?? (member as IFieldSymbol)?.Type);
        IEnumerable<object?> derived = type.GetAttributes()
            .Where(attribute => attribute.AttributeClass?.Name == "JsonDerivedTypeAttribute")
            .Select(attribute => attribute.ConstructorArguments.FirstOrDefault().Value);
        return members.Concat(derived).Concat(type.Interfaces).Append(type.BaseType).OfType<ITypeSymbol>();
    }

    private Offer? ConverterOf(ITypeSymbol type)
    {
        if (!(type.IsSet() || type.IsMap()) || names.Of(type) is not string name)
            return null;

        string converter = name.Insert(name.IndexOf('<'), "JsonConverter");
        return new(type.MetadataName, $"if (type == typeof({name})) return new {converter}();");
    }
}
