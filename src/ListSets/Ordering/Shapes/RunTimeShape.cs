namespace ListSets;

/// <summary>A declared type that says nothing of the order, such as <see cref="object"/>: each value's type does.</summary>
/// <param name="type">The declared type.</param>
/// <param name="field">The field of a record that it stands in, for messages.</param>
internal sealed class RunTimeShape(Type type, string? field) : Shape(type)
{
    /// <summary>Whether a subclass may bring an order. None is expected of a class of .NET's, such as a list.</summary>
    public static bool Suits(Type type)
    {
        bool isDotNets = type.Namespace?.Split('.')[0] == nameof(System);
        return type == typeof(object) || type.IsAbstract || (type.IsClass && !type.IsSealed && !isDotNets);
    }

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

    private InvalidOperationException Refusal(Type unordered)
    {
        Shape shape = Suits(unordered) ? OfUncomparable(unordered, field) : Of(unordered, field);
        return shape.FindRefused()!.Explain(unordered);
    }
}
