using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

/// <summary>
/// .NET's binders skip every immutable collection, and offer no hook by which a type could change that.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UnboundPropertyWarning() : Warning(
    "LSET005",
    "The binder leaves this set or map empty",
    "{0} cannot fill {1}, which is immutable, so its data would be lost. {2}.")
{
    private const string BindAnArray = "Bind an array or a dictionary, and make the set or map from that";

    private static readonly string[] ConfigurationBinders =
    [
        "Microsoft.Extensions.Configuration.ConfigurationBinder",
        "Microsoft.Extensions.DependencyInjection.OptionsBuilderConfigurationExtensions",
        "Microsoft.Extensions.DependencyInjection.OptionsConfigurationServiceCollectionExtensions",
    ];

    protected override OperationKind[] Kinds => [OperationKind.Invocation];

    protected override void Register(AnalysisContext context)
    {
        base.Register(context);
        context.RegisterCompilationStartAction(start =>
        {
            if (start.Compilation.GetTypeByMetadataName(MvcModels.BinderProvider) is null)
                return;

            var hasOwnBinder = new Lazy<bool>(() => MvcModels.HasBinderProvider(start.Compilation));
            start.RegisterSymbolAction(found => InspectController(found, hasOwnBinder), SymbolKind.NamedType);
        });
    }

    protected override string[]? Inspect(IOperation operation, Compilation compilation)
    {
        var call = (IInvocationOperation)operation;
        IMethodSymbol method = call.TargetMethod;
        bool binds = method.Name is "Get" or "Bind" or "BindConfiguration" or "Configure"
            && ConfigurationBinders.Any(method.ContainingType.Is);
        if (!binds || (method.TypeArguments.FirstOrDefault() ?? TypePassedTo(call)) is not ITypeSymbol bound)
            return null;

        string? lost = IsImmutable(bound) ? $"a {Orders.NameOf(bound)}" : FindLostProperty(bound, _ => true);
        return lost is null ? null : ["The configuration binder", lost, BindAnArray];
    }

    private static ITypeSymbol? TypePassedTo(IInvocationOperation call) => call.Arguments
        .Where(argument => argument.Parameter?.Name is "type" or "instance")
        .Select(argument => WithoutConversions(argument.Value))
        .Select(value => value is ITypeOfOperation named ? named.TypeOperand : value.Type)
        .FirstOrDefault();

    /// <summary>Whether the type is a set or a map, or is a collection of .NET's that holds one.</summary>
    private static bool IsImmutable(ITypeSymbol type) => type.IsSet() || type.IsMap()
        || (!IsUsers(type) && TypeWalk.ArgumentsOf(type).Any(IsImmutable));

    private static bool IsUsers(ITypeSymbol type) =>
        type is INamedTypeSymbol named && !named.IsFrameworkType() && !named.IsInListSets();

    /// <summary>The name of a settable set or map at any depth of a model, or null if there is none.</summary>
    private static string? FindLostProperty(ITypeSymbol model, Func<IPropertySymbol, bool> isBound)
    {
        IPropertySymbol? lost = TypeWalk.From([model], type => PropertiesOf(type).Select(property => property.Type))
            .OfType<INamedTypeSymbol>()
            .SelectMany(PropertiesOf)
            .FirstOrDefault(property => IsSettable(property) && IsImmutable(property.Type));
        return lost is null ? null : $"{Orders.NameOf(lost.ContainingType)}.{lost.Name}";

        IEnumerable<IPropertySymbol> PropertiesOf(INamedTypeSymbol type) => type.Lineage()
            .Where(IsUsers)
            .SelectMany(level => level.GetMembers().OfType<IPropertySymbol>())
            .Where(property => property is { IsStatic: false, IsIndexer: false } && IsPublic(property))
            .Where(isBound);
    }

    private static bool IsSettable(IPropertySymbol property) => IsPublic(property.SetMethod)
        || property.ContainingType.InstanceConstructors
            .Where(IsPublic)
            .SelectMany(constructor => constructor.Parameters)
            .Any(parameter => parameter.Type.IsSame(property.Type)
                && parameter.Name.Equals(property.Name, StringComparison.OrdinalIgnoreCase));

    private static bool IsPublic(ISymbol? member) => member?.DeclaredAccessibility == Accessibility.Public;

    private void InspectController(SymbolAnalysisContext context, Lazy<bool> hasOwnBinder)
    {
        foreach ((ISymbol model, ITypeSymbol type) in MvcModels.FromQueryOrForm((INamedTypeSymbol)context.Symbol))
        {
            string? lost = IsImmutable(type) ? model.Name : FindLostProperty(type, MvcModels.IsLeftToMvc);
            if (lost is not null && !hasOwnBinder.Value)
                context.ReportDiagnostic(At(model.Locations[0], ["MVC", lost, $"{BindAnArray}, or add a model binder"]));
        }
    }
}
