using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Says why a type has no default order, and what to write.</summary>
/// <param name="part">The type at fault.</param>
/// <param name="field">The field of a record that holds it, if any.</param>
internal sealed class Refusal(RefusedShape part, FieldInfo? field)
{
    private const int MaxValuesSearched = 10_000;

    // The exception must be exactly an InvalidOperationException, so its cause is kept beside it.
    private static readonly ConditionalWeakTable<Exception, Tuple<Refusal, Type>> Thrown = new();

    private readonly RefusedShape _part = part;
    private readonly FieldInfo? _field = field;

    public static bool IsOfAValue(Exception failure) => Thrown.TryGetValue(failure, out _);

    /// <summary>Restates the refusal of a value inside one of two elements, where their type was not known.</summary>
    public static InvalidOperationException NamingTheElement(Exception failure, Type element, object? x, object? y)
    {
        (Refusal cause, Type unordered) = Thrown.GetValue(failure, static other => throw other);
        FieldInfo? holder = cause._field ?? FieldHolding(unordered, x, y);
        return new Refusal(cause._part, holder).Explain(holder is null ? unordered : element, element);
    }

    public InvalidOperationException Of(Type declared) => Explain(declared, declared);

    public InvalidOperationException OfValue(Type actual, Type declared)
    {
        InvalidOperationException failure = Explain(actual, declared);
        Thrown.Add(failure, new(this, actual));
        return failure;
    }

    private static FieldInfo? FieldHolding(Type sought, object? x, object? y)
    {
        List<(object? Value, FieldInfo? Holder)> found = [(x, null), (y, null)];
        for (int i = 0; i < found.Count; i++)
        {
            if (Types.NullIfDefaultArray(found[i].Value) is not object value)
                continue;
            if (value.GetType() == sought)
                return found[i].Holder;
            found.AddRange(Inside(value, found[i].Holder).Take(MaxValuesSearched - found.Count));
        }
        return null;
    }

    private static IEnumerable<(object?, FieldInfo?)> Inside(object value, FieldInfo? holder) =>
        Shape.Of(value.GetType()).WithoutSubclasses switch
        {
            RecordShape record => record.Members.Select(field => ((object?)field.GetValue(value), (FieldInfo?)field)),
            TupleShape => Fields.Of(value.GetType()).Select(item => ((object?)item.GetValue(value), holder)),
            SequenceShape => ((IEnumerable)value).Cast<object?>().Select(item => (item, holder)),
            _ => [],
        };

    private InvalidOperationException Explain(Type whole, Type element)
    {
        string part = Types.NameOf(_part.Type), name = Types.NameInCode(element);
        string cause = (_field, whole == _part.Type) switch
        {
            (not null, _) =>
                $", because the field {Fields.NameOf(_field)} holds a value of type {part}, which has none",
            (null, false) => $", because {part} has none",
            (null, true) => "",
        };
        string advice = $"Pass a comparer, such as ListSet.OrderBy(({name} x) => key), with a key that tells all "
            + $"elements apart; or ListSet.OrderByHash<{name}>(), which goes by Equals.";
        if (_part.Type is { IsClass: true, IsArray: false } && !Types.IsFrameworkType(_part.Type))
            advice += $" If {part} is yours, mark it [OrderByHash] to say that once.";
        return new($"{Types.NameOf(whole)} has no default order{cause}. {$"{_part.Reason} {advice}".TrimStart()}");
    }
}
