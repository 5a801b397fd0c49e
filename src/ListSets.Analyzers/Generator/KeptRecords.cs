namespace ListSets.Analyzers;

/// <summary>
/// Writes the code that keeps a record readable under Native AOT, whose compiler keeps what reflection calls name. It
/// drops the branch, and so the method, for a type that the program never makes.
/// </summary>
internal sealed class KeptRecords(TypeNames names)
{
    public Offer? For(ITypeSymbol type)
    {
        if (type.OriginalDefinition is not INamedTypeSymbol record)
            return null;
        if (!(record.IsAnyRecord() || record.IsUnion() || record.IsGenericComplex()) || TypeNames.IsFileLocal(record))
            return null;

        // One that code cannot name is looked up by its name, which keeps it whether or not it is used.
        string qualified = TypeNames.Literal($"{record.FullName()}, {record.ContainingAssembly.Name}");
        string? name = names.Of(record);
        string expression = name is null ? $"Type.GetType({qualified})" : $"typeof({name})";
        string test = name is null ? $"type.Name == {TypeNames.Literal(record.MetadataName)} && " : "";
        string method = "Keep" + TypeNames.Identifier(record, qualified);

        // The library reads the methods to learn that the record's equality is the compiler's.
        string contract = record.IsValueType ? "" : """ && Kept(type.GetMethod("get_EqualityContract", Own, None))""";
        if (record.IsUnion())
            contract = " && Kept(type.GetConstructors())";
        return new(record.MetadataName, $"if ({test}type == {expression}) return {method}();", $$"""
            private static bool {{method}}()
            {
                Type type = {{expression}};
                return Kept(type.GetFields(Own)) && Kept(type.GetMethod("Equals", Own, None)){{contract}};
            }
            """);
    }
}
