using System.Reflection;

namespace ListSets;

/// <summary>Values of exactly one record, anonymous type, union or key-value pair, field by field.</summary>
internal sealed class RecordShape : FieldsShape
{
    public readonly FieldInfo[] Members;

    /// <summary>Whether some field can be set, given the object or the box.</summary>
    public readonly bool HasSettableField;

    /// <summary>Whether the type has values of its own, and each of their fields is a number or text.</summary>
    public readonly bool IsFlat;

    public RecordShape(Type type)
        : base(type)
    {
        Members = Fields.Of(type);
        IsFlat = !type.IsAbstract;
        foreach (FieldInfo member in Members)
        {
            HasSettableField |= !member.IsInitOnly;
            IsFlat &= member.FieldType.IsPrimitive || member.FieldType.IsEnum || member.FieldType == typeof(string);
        }
    }

    public override Shape[] Parts => field ??= Array.ConvertAll(Members, static member => Of(member.FieldType));

    // A struct is held as a copy, which nobody can reach to change.
    public override Hasher<object> BoxedHash => HasSettableField && !Type.IsValueType ? HashIfWhole : base.BoxedHash;

    /// <summary>The hash of a value that can change.</summary>
    public HashState HashIfWhole(HashState state, object value) =>
        state.IsBounded ? state.AsPartial() : base.BoxedHash(state.AsPartial(), value);

    public override int CompareParts(object x, object y, int depth)
    {
        int sign = 0;
        for (int i = 0; i < Members.Length && sign == 0; i++)
            sign = Parts[i].Boxed.Compare(Members[i].GetValue(x), Members[i].GetValue(y), depth);
        return sign;
    }

    public override HashState HashParts(HashState state, object value)
    {
        for (int i = 0; i < Members.Length && !state.IsSpent; i++)
            state = Parts[i].Boxed.Hash(state, Members[i].GetValue(value));
        return state;
    }
}
