using System.Reflection;

namespace ListSets;

/// <summary>A set of ours, seen without its type argument.</summary>
internal interface IMayBeFixed
{
    bool HoldsFixedValues();
}

/// <summary>
/// Recognises values that cannot change, and whose hash the library itself knows to agree with their order. A user's
/// promise is not enough: a false one would give wrong answers only after many lookups.
/// </summary>
internal static class FixedValues
{
    // Also what rules out a record that holds its own type, whose hash would read a whole tree.
    private const int MaxDepth = 8;

    private static readonly Predicate<object?> Always = _ => true;

    public static bool All<T>(Kernel<T> kernel, T[] items)
    {
        if (!kernel.IsDefault)
            return ReferenceEquals(kernel.Comparer, StringComparer.OrdinalIgnoreCase);

        Predicate<object?>? test = Tests<T>.Test;
        return test is not null && (test == Always || Passes(items, test));
    }

    private static bool Passes<T>(T[] items, Predicate<object?> test) => items.All(item => test(item));

    /// <summary>A test of values of a declared type: <see cref="Always"/> if all pass, and null if none can.</summary>
    private static Predicate<object?>? TestFor(Shape shape, int depth) => shape switch
    {
        _ when depth > MaxDepth => null,
        TextShape => Always,
        NullableShape => TestFor(shape.Parts[0], depth),
        ComparableShape when Types.Is(shape.Type, typeof(ListSet<>)) => TestOfSets(shape.Type, depth),
        ComparableShape => shape.Type.IsSealed && OwnHash.IsBuiltIn(shape.Type) ? Always : null,
        TupleShape or RecordShape => TestOfFields(shape, depth),
        RunTimeShape { Record: RecordShape record, Type.IsAbstract: false } => TestOfFields(record, depth),
        _ => null,
    };

    private static Predicate<object?>? TestOfSets(Type set, int depth) =>
        TestFor(Shape.Of(set.GenericTypeArguments[0]), depth + 1) is null
            ? null
            : value => value is null || ((IMayBeFixed)value).HoldsFixedValues();

    private static Predicate<object?>? TestOfFields(Shape shape, int depth)
    {
        // A struct is held as a copy, which nobody can reach to change. A tuple class has no setters.
        bool mayBeSet = shape is RecordShape && !shape.Type.IsValueType;
        List<(int Place, Predicate<object?> Test)> tests = [];
        for (int i = 0; i < shape.Parts.Length; i++)
        {
            if (TestFor(shape.Parts[i], depth + 1) is not Predicate<object?> test)
                return null;
            if (test != Always)
                tests.Add((i, test));
        }
        if (tests.Count == 0 && shape.Type.IsValueType)
            return Always;

        // Native AOT may not show a tuple's fields.
        FieldInfo[] fields = Fields.Of(shape.Type);
        if (fields.Length != shape.Parts.Length || (mayBeSet && !fields.All(field => field.IsInitOnly)))
            return null;
        return value => value is null || (value.GetType() == shape.Type && PartsPass(value));

        bool PartsPass(object value) => tests.TrueForAll(part => part.Test(fields[part.Place].GetValue(value)));
    }

    private static class Tests<T>
    {
        private static Tuple<Predicate<object?>?>? _known;

        public static Predicate<object?>? Test => (_known ??= new(TestFor(DefaultOrder<T>.Shape, 0))).Item1;
    }
}
