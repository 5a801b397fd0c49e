using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class NoOrderWarning() : Warning(
    "LSET002",
    "The elements have no default order",
    "{0} has no default order{1}. Pass a comparer, such as ListSet.OrderBy(({0} x) => key), with a key that tells "
        + "all elements apart; or ListSet.OrderByHash<{0}>(), which goes by Equals.{2}")
{
    protected override OperationKind[] Kinds => [.. base.Kinds, OperationKind.PropertyReference];

    protected override string[]? Inspect(IOperation operation, Compilation compilation)
    {
        ITypeSymbol? element = operation switch
        {
            _ when IsEmpty(operation) && IsGivenAComparer(operation) => null,
            IPropertyReferenceOperation when IsEmpty(operation) => ElementOf(operation.Type),
            IInvocationOperation call => UnderDefaultOrder(call.TargetMethod, call.Type, call.Arguments),
            IObjectCreationOperation { Constructor: { } made } creation =>
                UnderDefaultOrder(made, creation.Type, creation.Arguments),
            _ when IsCollectionExpression(operation) && !PassesArguments(operation) => ElementOf(operation.Type),
            _ => null,
        };
        if (element is null)
            return null;

        var orders = new Orders(compilation);
        if (orders.WhyNone(element) is not string reason)
            return null;

        string mark = orders.Markable is ITypeSymbol own ? $" Or mark {Orders.NameOf(own)} [OrderByHash], once." : "";
        return [Orders.NameOf(element), reason, mark];
    }

    private static bool IsEmpty(IOperation operation) => operation switch
    {
        IPropertyReferenceOperation { Property: { Name: "Empty" } property } => property.ContainingType.IsSet(),
        IInvocationOperation { TargetMethod.Name: "Create", Syntax: InvocationExpressionSyntax call } =>
            !call.ArgumentList.Arguments.Any(),
        _ => IsCollectionExpression(operation) && !SyntaxOf(operation).ChildNodes().Any(),
    };

    private static bool IsGivenAComparer(IOperation set) => set.Parent is IConversionOperation cast
        ? IsGivenAComparer(cast)
        : set.Parent is IInvocationOperation { TargetMethod.Name: "WithComparer" };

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

        bool isFactory = method.MethodKind == MethodKind.Constructor || method.Name is "Create" or "CreateRange";
        return comparer is not null || isFactory ? ElementOf(result) : null;
    }

    private static ITypeSymbol? ElementOf(ITypeSymbol? type) =>
        type.OrOwnerOfBuilder() is INamedTypeSymbol set && set.IsSet() ? set.TypeArguments[0] : null;
}
