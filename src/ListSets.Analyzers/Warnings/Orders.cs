namespace ListSets.Analyzers;

/// <summary>The library's default order, as far as declarations show it. In doubt, a type is fine.</summary>
internal sealed class Orders(Compilation compilation)
{
    private const int MaxDepth = 8;

    private static readonly SymbolDisplayFormat WithOuterTypes = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypes,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes);

    private static readonly string[] WithComponents =
    [
        "System.Numerics.Complex", "System.Numerics.Vector2", "System.Numerics.Vector3", "System.Numerics.Vector4",
        "System.Drawing.Point", "System.Drawing.PointF", "System.Drawing.Size", "System.Drawing.SizeF",
    ];

    private readonly HashSet<ISymbol> _seenRecords = new(SymbolEqualityComparer.Default);
    private readonly Subclasses _subclasses = new();

    public static string NameOf(ITypeSymbol type) => type.WithNullableAnnotation(NullableAnnotation.None)
        .ToDisplayString(WithOuterTypes);

    /// <summary>The class at fault in the last search, if it is the user's to mark.</summary>
    public ITypeSymbol? Markable { get; private set; }

    /// <summary>The type with a hand-written order, if that leaves nothing of a value to hash.</summary>
    public static ITypeSymbol? WhyUnhashed(ITypeSymbol type, int depth = 0)
    {
        ITypeSymbol[]? parts = type.IsSet() ? [.. TypeWalk.ArgumentsOf(type)] : ItemsOf(type);
        if (parts is null && type is INamedTypeSymbol named)
        {
            if (named.IsMarkedOrderByHash())
                return null;
            if (IsComparable(named))
                return CountsInHash(named) ? null : named;
            if (named.IsRecord && !named.IsAbstract && !named.DeclaringSyntaxReferences.IsEmpty)
                parts = [.. named.Fields().Select(member => member.Type)];
        }

        ITypeSymbol? cause = null;
        foreach (ITypeSymbol part in depth < MaxDepth ? parts ?? [] : [])
        {
            if ((cause = WhyUnhashed(part, depth + 1)) is null)
                return null;
        }
        return cause;
    }

    /// <summary>Null if the type may have an order. Otherwise a clause on why not, which may be empty.</summary>
    public string? WhyNone(ITypeSymbol type) => WhyNone(type, field: null, depth: 0);

    public static ITypeSymbol[]? ItemsOf(ITypeSymbol type)
    {
        if (type.IsAnonymousType)
            return [.. type.GetMembers().OfType<IPropertySymbol>().Select(property => property.Type)];

        bool holdsItsArguments = type.ItemOfSequence() is not null || type.IsGenericComplex()
            || (type is INamedTypeSymbol { Name: "ValueTuple" or "Tuple" or "Nullable" or "KeyValuePair" } named
                && named.IsFrameworkType());
        return holdsItsArguments ? [.. TypeWalk.ArgumentsOf(type)] : null;
    }

    private static bool IsComparable(INamedTypeSymbol type) =>
        type.AllInterfaces.Any(contract => contract.Name == "IComparable" && contract.IsFrameworkType());

    private static bool HasOwnOrder(INamedTypeSymbol type) =>
        IsComparable(type) || type.IsMarkedOrderByHash() || type.IsUnion();

    // A union holds its case as an object, and behind an object such an interface gives the order.
    private static bool HasMarkedInterface(ITypeSymbol type) => type.ItemOfSequence() is ITypeSymbol item
        ? HasMarkedInterface(item)
        : type.AllInterfaces.Any(Symbols.IsMarkedOrderByHash);

    private static bool CountsInHash(INamedTypeSymbol type) => type.IsFrameworkType() || type.TypeKind == TypeKind.Enum
        || type.HasAttribute("OrderMatchesEqualsAttribute") || type.HasAttribute("CompilationMappingAttribute")
        || type.ContainingAssembly.Name == "FSharp.Core";

    private static bool HasOwnEquality(INamedTypeSymbol record) => record.GetMembers("Equals")
        .Any(member => member is IMethodSymbol { Parameters: [var other] } && other.Type.IsSame(record)
            && !member.IsImplicitlyDeclared && !member.IsGenerated());

    // Another assembly hides its private fields, or shows false ones, but marks the properties that have one.
    public static IEnumerable<(ISymbol Member, ITypeSymbol Type)> StoredIn(INamedTypeSymbol level)
    {
        bool isSource = !level.DeclaringSyntaxReferences.IsEmpty;
        foreach (ISymbol member in level.GetMembers().Where(member => !member.IsStatic))
        {
            if (member is IFieldSymbol field && (isSource || field.DeclaredAccessibility == Accessibility.Public))
                yield return (field.AssociatedSymbol ?? field, field.Type);
            else if (!isSource && member is IPropertySymbol { GetMethod: { } get } && get.IsGenerated())
                yield return (member, get.ReturnType);
        }
    }

    private static bool IsUnfinished(INamedTypeSymbol type) =>
        type.AllInterfaces.Concat(type.Lineage()).Any(part => part.TypeKind == TypeKind.Error);

    private string? WhyNone(ITypeSymbol type, ISymbol? field, int depth)
    {
        if (depth > MaxDepth || WithComponents.Any(type.Is))
            return null;
        if (ItemsOf(type) is ITypeSymbol[] items)
            return items.Select(item => WhyNone(item, field, depth + 1)).FirstOrDefault(reason => reason is not null);
        if (type is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } named)
        {
            if (named.IsUnion() && !IsComparable(named))
                return WhyNoneInUnion(named, field, depth);
            if (HasOwnOrder(named) || IsUnfinished(named) || named.SpecialType == SpecialType.System_Object)
                return null;
            string? reason = named.IsAnyRecord() ? WhyNoneInRecord(named, depth) : Blame();
            if (reason is null || SubclassMayHaveOne(named))
                return null;
            if (named is { TypeKind: TypeKind.Class, DeclaringSyntaxReferences.IsEmpty: false })
                Markable ??= named;
            return reason;
        }
        return type.TypeKind is TypeKind.Array or TypeKind.Delegate ? Blame() : null;

        string Blame() => (field, depth) switch
        {
            (not null, _) => $", because the field {NameOf(field.ContainingType)}."
                + $"{field.Name} holds a value of type {NameOf(type)}, which has none",
            (null, > 0) => $", because {NameOf(type)} has none",
            _ => "",
        };
    }

    private string? WhyNoneInUnion(INamedTypeSymbol union, ISymbol? field, int depth) => !_seenRecords.Add(union)
        ? null
        : union.CasesOfUnion()
            .Where(one => !HasMarkedInterface(one))
            .Select(one => WhyNone(one, field, depth + 1))
            .FirstOrDefault(reason => reason is not null);

    private string? WhyNoneInRecord(INamedTypeSymbol record, int depth)
    {
        if (!_seenRecords.Add(record))
            return null;
        if (record.Lineage().FirstOrDefault(HasOwnEquality) is INamedTypeSymbol loose)
            return $", because the equality of {NameOf(loose)} is hand-written";

        return record.Lineage().Reverse().SelectMany(StoredIn)
            .Select(stored => WhyNone(stored.Type, stored.Member, depth + 1))
            .FirstOrDefault(reason => reason is not null);
    }

    private bool SubclassMayHaveOne(INamedTypeSymbol type)
    {
        if (type.IsSealed || type.IsFrameworkType())
            return type.IsAbstract;
        if (type.AllInterfaces.Any(Symbols.IsMarkedOrderByHash))
            return true;
        return _subclasses.Of(type, compilation.Assembly).Concat(_subclasses.Of(type, type.ContainingAssembly))
            .Any(subclass => HasOwnOrder(subclass) || subclass.AllInterfaces.Any(Symbols.IsMarkedOrderByHash));
    }
}
