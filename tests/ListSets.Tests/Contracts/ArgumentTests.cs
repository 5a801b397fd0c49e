using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets.Tests;

/// <summary>
/// The rules that hold for every public member, found by reflection so that a new member cannot escape them.
/// </summary>
public class ArgumentTests
{
    [Fact]
    public void NullIsRefusedAtTheCallByNameUnlessItIsAllowed()
    {
        ParameterInfo[] parameters =
        [
            .. PublicCalls.All.SelectMany(method => method.GetParameters())
                .Where(p => !p.ParameterType.IsValueType && !p.IsOut)
                // This takes null just where the family has it, which ExclusionTests checks.
                .Where(p => p.Member.Name != "Containing"),
        ];
        Assert.True(parameters.Length > 150);
        Assert.All(parameters, parameter =>
        {
            var method = (MethodBase)parameter.Member;
            object[] arguments = PublicCalls.Arguments(method, []);
            arguments[parameter.Position] = null;
            Exception thrown = Record.Exception(() => PublicCalls.Invoke(method, arguments));
            Assert.True(
                AllowsNull(PublicCalls.Declared(parameter))
                    ? thrown is null
                    : (thrown as ArgumentNullException)?.ParamName == parameter.Name,
                $"{method.DeclaringType.Name}.{method.Name}({parameter.Name}: null) "
                    + $"gave {thrown?.Message ?? "no error"}");
        });
    }

    [Fact]
    public void EverySequenceIsReadOnceAtTheCallAndDisposed()
    {
        int checkedSequences = 0;
        Assert.All(PublicCalls.All.Where(method => !IsLazyAsInLinq(method)), method =>
        {
            List<IOneShot> sequences = [];
            object[] arguments = PublicCalls.Arguments(method, sequences);
            if (sequences.Count == 0)
                return;

            object result = PublicCalls.Invoke(method, arguments);
            Assert.True(sequences.TrueForAll(sequence => sequence is { Opened: 1, Disposed: 1 }), $"{method}");

            // A second read of the input fails inside the sequence.
            Assert.Equal(
                (result as IEnumerable)?.Cast<object>().Count(), (result as IEnumerable)?.Cast<object>().Count());
            checkedSequences += sequences.Count;
        });
        Assert.True(checkedSequences > 60);
    }

    [Fact]
    public void ImportingTheNamespaceAddsOnlyTwoNamesToSequences()
    {
        IEnumerable<string> names = PublicCalls.All
            .Where(
                method =>
                    method.IsDefined(typeof(ExtensionAttribute)) && method.GetParameters()[0].ParameterType.IsInterface)
            .Select(method => method.Name);
        Assert.Equal(["ToListSet", "ToPartialFunction"], names.ToListSet());
    }

    // stryker-config.json leaves this out: the tool adds a public type, so this would seem to kill every mutant it
    // touched.
    [Fact]
    public void EverythingPublicIsInOneNamespace() =>
        Assert.All(typeof(ListSet).Assembly.GetExportedTypes(), type => Assert.Equal("ListSets", type.Namespace));

    private static bool IsLazyAsInLinq(MethodBase method) =>
        method.DeclaringType == typeof(Combinatorics) && method.Name is "Union" or "Intersect" or "Except";

    // Elements and values may be null; rows, and the keys of a partial function, may not.
    private static bool AllowsNull(ParameterInfo parameter) => parameter.ParameterType.IsGenericParameter
        ? parameter.ParameterType.Name is not ("TKey" or "TRow") || parameter.Member.DeclaringType == typeof(FuncOps)
        : new NullabilityInfoContext().Create(parameter).WriteState == NullabilityState.Nullable;
}
