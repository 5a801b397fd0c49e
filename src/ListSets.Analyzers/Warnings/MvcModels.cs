namespace ListSets.Analyzers;

/// <summary>Finds the models that ASP.NET Core MVC binds from a query string or a form.</summary>
internal static class MvcModels
{
    public const string BinderProvider = "Microsoft.AspNetCore.Mvc.ModelBinding.IModelBinderProvider";

    private static readonly string[] QueryOrForm = ["FromQueryAttribute", "FromFormAttribute", "BindPropertyAttribute"];

    private static readonly string[] OtherSources =
    [
        "FromBodyAttribute", "FromServicesAttribute", "FromKeyedServicesAttribute", "BindNeverAttribute",
        "ModelBinderAttribute",
    ];

    /// <summary>The parameters of a type's actions, and its own bound properties.</summary>
    public static IEnumerable<(ISymbol Model, ITypeSymbol Type)> FromQueryOrForm(INamedTypeSymbol type)
    {
        if (!IsController(type) && !type.Lineage().Any(level => level.Name == "PageModel"))
            yield break;

        // An API controller reads a model from the body, unless the model says where its parts come from.
        bool infersBody = Inherits(type, "ApiControllerAttribute")
            || type.ContainingAssembly.HasAttribute("ApiControllerAttribute");
        foreach (ISymbol member in type.GetMembers())
        {
            if (member is IPropertySymbol property && NamesQueryOrForm(property) && IsLeftToMvc(property.Type))
                yield return (property, property.Type);
            if (member is not IMethodSymbol action || !IsAction(action))
                continue;

            foreach (IParameterSymbol model in action.Parameters)
            {
                bool isBody = infersBody && !NamesQueryOrForm(model) && !model.Type.GetMembers().Any(NamesQueryOrForm);
                if (!isBody && IsLeftToMvc(model) && IsLeftToMvc(model.Type))
                    yield return (model, model.Type);
            }
        }
    }

    /// <summary>Whether no attribute gives the symbol another source or binder.</summary>
    public static bool IsLeftToMvc(ISymbol symbol) => !OtherSources.Any(symbol.HasAttribute);

    /// <summary>Whether the project declares a model binder provider, or registers one from elsewhere.</summary>
    public static bool HasBinderProvider(Compilation compilation) =>
        Subclasses.TypesIn(compilation.Assembly).SelectMany(type => type.AllInterfaces)
            .Any(type => type.Is(BinderProvider))
        || compilation.SyntaxTrees.Any(file =>
            file.GetRoot().DescendantTokens().Any(token => token.ValueText == "ModelBinderProviders"));

    private static bool IsController(INamedTypeSymbol type) =>
        type is { TypeKind: TypeKind.Class, DeclaredAccessibility: Accessibility.Public }
        && (Inherits(type, "ControllerAttribute")
            || Inherits(type, "ApiControllerAttribute")
            || type.GetMembers().Any(HasRoute))
        && !Inherits(type, "NonControllerAttribute");

    // A class can be a controller by its name alone, but many such classes have nothing to do with the web.
    private static bool HasRoute(ISymbol member) => member.GetAttributes().Any(attribute =>
        attribute.AttributeClass?.AllInterfaces.Any(contract => contract.Name == "IRouteTemplateProvider") == true);

    // A Razor page's handlers have names such as OnGet and OnPost.
    private static bool IsAction(IMethodSymbol method) =>
        method is { MethodKind: MethodKind.Ordinary, DeclaredAccessibility: Accessibility.Public, IsStatic: false }
        && !method.IsOverride
        && !method.HasAttribute("NonActionAttribute")
        && (IsController(method.ContainingType) || method.Name.StartsWith("On", StringComparison.Ordinal));

    private static bool Inherits(INamedTypeSymbol type, string attribute) =>
        type.Lineage().Any(level => level.HasAttribute(attribute));

    private static bool NamesQueryOrForm(ISymbol symbol) => QueryOrForm.Any(symbol.HasAttribute);
}
