using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NoOrderWarning() : Warning(
    "LSET002",
    "The elements have no default order",
    "{0} has no default order{1}. Pass a comparer, such as ListSet.OrderBy(({0} x) => key).")
{
    protected override string[]? Inspect(IOperation operation, Compilation compilation)
    {
        ITypeSymbol? element = operation switch
        {
            IInvocationOperation call => UnderDefaultOrder(call.TargetMethod, call.Type, call.Arguments),
            IObjectCreationOperation { Constructor: { } made } creation =>
                UnderDefaultOrder(made, creation.Type, creation.Arguments),
            _ when IsCollectionExpression(operation) && operation.Syntax.ChildNodes().Any() =>
                ElementOf(operation.Type),
            _ => null,
        };
        return element is not null && new Orders(compilation).WhyNone(element) is string reason
            ? [Orders.NameOf(element), reason]
            : null;
    }

    private static ITypeSymbol? UnderDefaultOrder(
        IMethodSymbol method, ITypeSymbol? result, ImmutableArray<IArgumentOperation> arguments)
    {
        // Without a comparer, these two take their first set's.
        if (!method.IsInListSets() || method.Name is "UnionAll" or "IntersectAll")
            return null;

        IArgumentOperation? comparer =
            arguments.FirstOrDefault(argument => argument.Parameter?.Type.Name == "IComparer");
        if (comparer is not null && !IsNull(comparer))
            return null;
        if (method.Name == "OrderBy")
            return method.TypeArguments[1];

        bool isFactory = method.MethodKind == MethodKind.Constructor || method.Name == "Create";
        return comparer is not null || isFactory ? ElementOf(result) : null;
    }

    private static ITypeSymbol? ElementOf(ITypeSymbol? type) =>
        type.OrOwnerOfBuilder() is INamedTypeSymbol set && set.IsSet() ? set.TypeArguments[0] : null;
}
