namespace ListSets;

/// <summary>The runtime's own <see cref="System.Type"/> objects, by name.</summary>
internal sealed class TypeShape(Type type) : Shape(type)
{
    /// <summary>By full name. Namesakes from two load contexts differ only in where they were loaded.</summary>
    public static int CompareNames(Type x, Type y)
    {
        if (x == y)
            return 0;

        int sign = string.CompareOrdinal(x.FullName ?? x.ToString(), y.FullName ?? y.ToString());
        if (sign == 0)
            sign = string.CompareOrdinal(x.Assembly.FullName, y.Assembly.FullName);
        return sign != 0 ? sign : x.TypeHandle.Value.ToInt64().CompareTo(y.TypeHandle.Value.ToInt64());
    }

    public override int CompareParts(object x, object y, int depth) => CompareNames((Type)x, (Type)y);

    public override HashState HashParts(HashState state, object value) => state.Add(value.GetHashCode());
}
