using System.Reflection;

namespace ListSets;

/// <summary>A type with no default order.</summary>
/// <param name="type">The type.</param>
/// <param name="field">The field of a record that it stands in, if any.</param>
/// <param name="reason">A sentence on why, if the type looks as if it should have one.</param>
internal sealed class RefusedShape(Type type, FieldInfo? field, string? reason = null) : Shape(type)
{
    /// <summary>Why the whole, which is this type or holds it, has no order, and what to write.</summary>
    public InvalidOperationException Explain(Type whole)
    {
        string name = Types.NameOf(whole), part = Types.NameOf(Type);
        string cause = (field, whole == Type) switch
        {
            (not null, _) => $", because the field {Fields.NameOf(field)} holds a value of type {part}, which has none",
            (null, false) => $", because {part} has none",
            (null, true) => "",
        };
        string advice = $"Pass a comparer, such as ListSet.OrderBy(({name} x) => key), with a key that has one.";
        return new($"{name} has no default order{cause}. {reason}{(reason is null ? "" : " ")}{advice}");
    }

    protected override int CompareValues(object x, object y) => throw Explain(Type);

    protected override int HashValue(object value) => 0;
}
