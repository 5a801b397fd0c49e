using System.Reflection;

namespace ListSets;

/// <summary>
/// A declared type that says nothing of the order, such as <see cref="object"/>: each value's type does.
/// </summary>
/// <param name="type">The declared type.</param>
/// <param name="inField">The field of a record that it stands in, for messages.</param>
internal sealed class RunTimeShape(Type type, FieldInfo? inField) : Shape(type)
{
    /// <summary>The shape of values of exactly the declared type, if that is a record.</summary>
    public RecordShape? Record { get; } = Records.ShapeOrRefusal(type, inField) as RecordShape;

    /// <summary>Whether this is a record or a field whose values must each show that they have an order.</summary>
    public bool VariesByValue => Record switch
    {
        null => inField is not null,
        _ when inField is null => Type.IsAbstract || Record.HasFieldThatVaries(),
        _ => false,
    };

    // A base record's fields are in every value. Outside a field they are left for each value's type to refuse,
    // since a subclass may bring an order of its own.
    public override Shape[] Parts => Record is not null && inField is not null ? [Record] : [];

    /// <summary>Whether a subclass may bring an order. None is expected of a class of .NET's, such as a list.</summary>
    public static bool Suits(Type type) =>
        type == typeof(object) || type.IsAbstract || (type.IsClass && !type.IsSealed && !Types.IsDotNets(type));

    protected override int CompareValues(object x, object y)
    {
        if (x is string left && y is string right)
            return string.CompareOrdinal(left, right);

        RunTimeOrder first = OrderOf(x);
        RunTimeOrder second = x.GetType() == y.GetType() ? first : OrderOf(y);
        return first.Compare(x, second, y);
    }

    protected override int HashValue(object value) => RunTimeOrder.Of(value.GetType()).Hash(value);

    private RunTimeOrder OrderOf(object value)
    {
        var order = RunTimeOrder.Of(value.GetType());
        return order.Exists ? order : throw Refusal(value.GetType());
    }

    private InvalidOperationException Refusal(Type unordered) =>
        RunTimeOrder.ExactShapeOf(unordered, inField).FindRefused()!.Explain(unordered);
}
