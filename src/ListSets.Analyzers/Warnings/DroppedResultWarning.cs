using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DroppedResultWarning() : Warning(
    "LSET001",
    "The changed set or map is dropped",
    "{0} returns a changed {1} and leaves this one as it is. Assign the result.")
{
    protected override OperationKind[] Kinds => [OperationKind.ExpressionStatement, OperationKind.Invocation];

    protected override string[]? Inspect(IOperation operation, Compilation compilation)
    {
        // A lambda's body may be there only to be called, as in a test that it throws.
        IOperation? dropped = operation switch
        {
            IExpressionStatementOperation statement when operation.Syntax.Parent is not LambdaExpressionSyntax =>
                statement.Operation,
            { Parent: IObjectOrCollectionInitializerOperation } => operation,
            _ => null,
        };
        while (dropped is IConditionalAccessOperation access)
            dropped = access.WhenNotNull;
        if (dropped is not IInvocationOperation { TargetMethod: { IsStatic: false } method })
            return null;

        INamedTypeSymbol owner = method.ContainingType.OriginalDefinition;
        bool returnsChange = (owner.IsSet() || owner.IsMap())
            && owner.IsSame(method.OriginalDefinition.ReturnType.OriginalDefinition);
        return returnsChange ? [method.Name, owner.IsSet() ? "set" : "map"] : null;
    }
}
