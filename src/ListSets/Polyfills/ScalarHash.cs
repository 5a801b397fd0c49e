namespace ListSets;

/// <summary>On .NET Framework, NaNs can hash differently, and so can equal decimals of different scale.</summary>
internal static class ScalarHash
{
    private const decimal FractionToWhole = 1e28m;

    public static int Of<T>(T value) => value switch
    {
        null or double.NaN or float.NaN => 0,
        decimal number => WholeParts(number).GetHashCode(),
        _ => value.GetHashCode(),
    };

    /// <summary>Whether the type's own hash serves, as it must inside a tuple's.</summary>
    public static bool IsOwn(Type type) => type != typeof(double) && type != typeof(float) && type != typeof(decimal);

    /// <summary>The digits on each side of the point, at a scale of zero.</summary>
    public static (decimal, decimal) WholeParts(decimal number)
    {
        decimal whole = decimal.Truncate(number);
        return (whole, decimal.Truncate((number - whole) * FractionToWhole));
    }
}
