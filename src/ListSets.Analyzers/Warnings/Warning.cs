using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

/// <summary>One warning, about operations in code that people wrote.</summary>
public abstract class Warning : DiagnosticAnalyzer
{
    private readonly DiagnosticDescriptor _rule;

    protected Warning(string id, string title, string message)
    {
        string help = $"See {id} in docs/warnings.md of the ListSets manual.";
        _rule = new(id, title, message, "Usage", DiagnosticSeverity.Warning, isEnabledByDefault: true, help);
    }

    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => ImmutableArray.Create(_rule);

    /// <summary>The operations to look at. By default, those that can make a collection.</summary>
    protected virtual OperationKind[] Kinds =>
        [OperationKind.Invocation, OperationKind.ObjectCreation, OperationKind.Conversion];

    public sealed override void Initialize(AnalysisContext context)
    {
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.EnableConcurrentExecution();
        Register(context);
    }

    protected virtual void Register(AnalysisContext context) => context.RegisterOperationAction(Report, Kinds);

    protected Diagnostic At(Location location, string[] words) => Diagnostic.Create(_rule, location, [.. words]);

    // The compiler that this is built against has no type for the syntax.
    protected static bool IsCollectionExpression(IOperation operation) =>
        operation is IConversionOperation && SyntaxOf(operation).GetType().Name == "CollectionExpressionSyntax";

    /// <summary>Whether a collection expression has C# 15's <c>with(...)</c>, which may pass a comparer.</summary>
    protected static bool PassesArguments(IOperation collection) => SyntaxOf(collection).ChildNodes()
        .Where(element => element.GetType().Name == "WithElementSyntax")
        .SelectMany(element => element.ChildNodes().OfType<ArgumentListSyntax>())
        .Any(list => list.Arguments.Any(argument => argument.Expression is not LiteralExpressionSyntax));

    /// <summary>The operation's syntax, inside any cast.</summary>
    protected static SyntaxNode SyntaxOf(IOperation operation) =>
        operation.Syntax is CastExpressionSyntax cast ? cast.Expression : operation.Syntax;

    protected static bool IsNull(IArgumentOperation argument) =>
        argument.Value.ConstantValue is { HasValue: true, Value: null };

    protected static bool HasNoComparer(ImmutableArray<IArgumentOperation> arguments) =>
        arguments.All(argument => !IsComparer(argument.Parameter) || IsNull(argument));

    /// <summary>
    /// The type that a static method compares by its own equality, where it could have had a comparer.
    /// </summary>
    protected static ITypeSymbol? ComparedByDefault(IInvocationOperation call)
    {
        IMethodSymbol method = call.TargetMethod;
        if (!method.IsGenericMethod || !HasNoComparer(call.Arguments))
            return null;

        IEnumerable<ITypeSymbol> compared =
            from overload in method.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>()
            where overload.Arity == method.Arity
            let parameters = overload.Construct([.. method.TypeArguments]).Parameters
            where OtherTypes(parameters).SequenceEqual(OtherTypes(method.Parameters), SymbolEqualityComparer.Default)
            from parameter in parameters.Where(IsComparer)
            select TypeWalk.ArgumentsOf(parameter.Type).FirstOrDefault();
        return compared.FirstOrDefault();

        static IEnumerable<ISymbol> OtherTypes(IEnumerable<IParameterSymbol> parameters) =>
            parameters.Where(parameter => !IsComparer(parameter)).Select(parameter => parameter.Type);
    }

    protected static IOperation WithoutConversions(IOperation operation) =>
        operation is IConversionOperation conversion ? WithoutConversions(conversion.Operand) : operation;

    /// <summary>The words for the message's blanks, or null if the operation is fine.</summary>
    protected abstract string[]? Inspect(IOperation operation, Compilation compilation);

    private static bool IsComparer(IParameterSymbol? parameter) => parameter?.Type.Name == "IEqualityComparer";

    private void Report(OperationAnalysisContext context)
    {
        if (Inspect(context.Operation, context.Compilation) is string[] words)
            context.ReportDiagnostic(At(context.Operation.Syntax.GetLocation(), words));
    }
}
