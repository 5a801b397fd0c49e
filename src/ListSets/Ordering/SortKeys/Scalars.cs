namespace ListSets;

/// <summary>How the bits of a built-in value type relate to its order.</summary>
internal enum ScalarKind
{
    None,
    Signed,
    Unsigned,
    Half,
    Single,
    Double,
    DateTime,
    DateTimeOffset,
    Guid,
}

internal static class Scalars
{
    private static readonly Dictionary<Type, ScalarKind> OtherKinds = new()
    {
        [typeof(nint)] = ScalarKind.Signed,
        [typeof(nuint)] = ScalarKind.Unsigned,
        [typeof(TimeSpan)] = ScalarKind.Signed,
        [typeof(DateOnly)] = ScalarKind.Signed,
        [typeof(TimeOnly)] = ScalarKind.Signed,
        [typeof(Half)] = ScalarKind.Half,
        [typeof(DateTimeOffset)] = ScalarKind.DateTimeOffset,
        [typeof(Guid)] = ScalarKind.Guid,
    };

    /// <summary>An enum has the kind of its underlying type.</summary>
    public static ScalarKind KindOf(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.SByte or TypeCode.Int16 or TypeCode.Int32 or TypeCode.Int64 => ScalarKind.Signed,
        TypeCode.Byte or TypeCode.UInt16 or TypeCode.UInt32 or TypeCode.UInt64 => ScalarKind.Unsigned,
        TypeCode.Boolean or TypeCode.Char => ScalarKind.Unsigned,
        TypeCode.Single => ScalarKind.Single,
        TypeCode.Double => ScalarKind.Double,
        TypeCode.DateTime => ScalarKind.DateTime,
        _ => OtherKinds.TryGetValue(type, out ScalarKind kind) ? kind : ScalarKind.None,
    };

    /// <summary>Whether values with equal keys are equal.</summary>
    public static bool HasExactKey(this ScalarKind kind) => kind is not (ScalarKind.None or ScalarKind.Guid);
}
