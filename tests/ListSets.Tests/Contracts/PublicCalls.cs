using System.Linq.Expressions;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets.Tests;

/// <summary>
/// Every public method and constructor, with strings for type arguments and valid values to call it with.
/// </summary>
internal static class PublicCalls
{
    private static readonly ListSet<string> Set = ["a", "b"];

    private static readonly object[] Samples =
    [
        "a", 1, 1L, 1.0, 1m, BigInteger.One, SubsetOrder.Gray, new Random(1), Set, Set.ToBuilder(), Set.AllSets(2),
        Set.PowerSet().Spans(),
        Set.GetEnumerator(), PartialFunction.Point("z", "b"), PartialFunction.Point("a", Set),
        PartialFunction.Point("a", ImmutableArray.Create("b")),
        KeyValuePair.Create("a", "a"), new[] { "a", "b", "c" }, new List<string> { "a" }, ImmutableArray.Create("a"),
        true, ListSet<ListSet<string>>.Empty.Add(Set),
        Range.All, Index.Start, Combinatorics.Subsets(Set),
    ];

    /// <summary>Reflection cannot pass spans, and the converters are called by the serializer.</summary>
    public static IEnumerable<MethodBase> All =>
        from open in typeof(ListSet).Assembly.GetExportedTypes()
        where !open.IsSubclassOf(typeof(Delegate)) && !open.Name.Contains("Json", StringComparison.Ordinal)
        where open.Name != "ListSetsGeneratedCode"
        let type = Close(open)
        from member in type.GetMembers(
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly)
            .OfType<MethodBase>()
        let method = member is MethodInfo { IsGenericMethodDefinition: true } generic
            ? generic.MakeGenericMethod(Strings(generic.GetGenericArguments()))
            : member
        where !method.GetParameters().Any(parameter => parameter.ParameterType.IsByRefLike)
        select method;

    /// <summary>The parameter as declared, before strings were put for the type parameters.</summary>
    public static ParameterInfo Declared(ParameterInfo parameter) =>
        parameter.Member.Module.ResolveMethod(parameter.Member.MetadataToken).GetParameters()[parameter.Position];

    public static object[] Arguments(MethodBase method, List<IOneShot> sequences) =>
        [
            .. method.GetParameters().Select(
                parameter =>
                    parameter.IsOut || parameter.IsOptional ? null : Sample(parameter.ParameterType, sequences)),
        ];

    public static object Invoke(MethodBase method, object[] arguments) => method is ConstructorInfo constructor
        ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
        : method.Invoke(
            method.IsStatic ? null : Sample(method.DeclaringType, []),
            BindingFlags.DoNotWrapExceptions,
            null,
            arguments,
            null);

    private static Type[] Strings(Type[] parameters) =>
        [.. parameters.Select(parameter => parameter.Name == "TRow" ? typeof(ListSet<string>) : typeof(string))];

    private static Type Close(Type type) =>
        type.IsGenericTypeDefinition ? type.MakeGenericType(Strings(type.GetGenericArguments())) : type;

    private static object Sample(Type type, List<IOneShot> sequences)
    {
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IEnumerable<>))
        {
            Type element = type.GenericTypeArguments[0];
            var items = Array.CreateInstance(element, 1);
            items.SetValue(Sample(element, sequences), 0);
            sequences.Add((IOneShot)Activator.CreateInstance(typeof(OneShot<>).MakeGenericType(element), [items]));
            return sequences[^1];
        }
        if (type == typeof(PartialFunction<string, string>.Builder))
            return PartialFunction.Point("z", "b").ToBuilder();
        if (typeof(ITuple).IsAssignableFrom(type))
        {
            return Activator.CreateInstance(
                type, [.. type.GenericTypeArguments.Select(part => Sample(part, sequences))]);
        }
        if (type.IsSubclassOf(typeof(Delegate)))
        {
            MethodInfo invoke = type.GetMethod("Invoke");
            Expression<Func<object>> result = () => Sample(invoke.ReturnType, new List<IOneShot>());
            Expression body = invoke.ReturnType == typeof(void)
                ? Expression.Empty()
                : Expression.Convert(result.Body, invoke.ReturnType);
            return Expression.Lambda(
                type,
                body,
                invoke.GetParameters().Select(parameter => Expression.Parameter(parameter.ParameterType))).Compile();
        }
        return type.IsAssignableFrom(typeof(StringComparer)) && type != typeof(object)
            ? StringComparer.Ordinal
            : Samples.First(type.IsInstanceOfType);
    }
}
