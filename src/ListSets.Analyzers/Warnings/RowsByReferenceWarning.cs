using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace ListSets.Analyzers;

[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RowsByReferenceWarning() : Warning(
    "LSET004",
    "These rows are compared by reference",
    "{0} compares these rows by reference, so it finds no two equal. Pass Combinatorics.RowComparer<{1}>().")
{
    protected override OperationKind[] Kinds => [OperationKind.Invocation];

    protected override string[]? Inspect(IOperation operation, Compilation compilation)
    {
        var call = (IInvocationOperation)operation;
        IMethodSymbol method = call.TargetMethod;
        if (!method.IsExtensionMethod || !method.ContainingType.IsFrameworkType())
            return null;
        if (!call.Arguments.Any(argument => StartsFromAFamily(argument.Value)))
            return null;

        ITypeSymbol? row = ComparedByDefault(call);
        return row.Is("System.Collections.Immutable.ImmutableArray`1")
            ? [method.Name, Orders.NameOf(row!.ItemOfSequence()!)]
            : null;
    }

    private static bool StartsFromAFamily(IOperation? query)
    {
        for (; query is not null; query = SourceOf(query))
        {
            if (query.Type is INamedTypeSymbol { Name: "Family" or "SpanFamily" } type && type.IsInListSets())
                return true;

            // A single row, or a count, is not a query on the rows.
            if (query is IInvocationOperation { TargetMethod.OriginalDefinition.ReturnType: var result }
                && result is ITypeParameterSymbol or { IsValueType: true, Name: not "ImmutableArray" })
            {
                return false;
            }
        }
        return false;
    }

    private static IOperation? SourceOf(IOperation step) => step switch
    {
        IConversionOperation conversion => conversion.Operand,
        ITranslatedQueryOperation query => query.Operation,
        IInvocationOperation { TargetMethod.IsExtensionMethod: true, Arguments: [var source, ..] } => source.Value,
        IInvocationOperation call => call.Instance,
        _ => null,
    };
}
