using System.Reflection;

namespace ListSets;

/// <summary>Values of exactly one record, anonymous type or key-value pair, field by field.</summary>
internal sealed class RecordShape : FieldsShape
{
    public readonly FieldInfo[] Members;

    /// <summary>Whether no field can be set. A struct is held as a copy, which nobody can reach to change.</summary>
    public readonly bool IsFixed = true;

    private readonly int _seed;
    private Shape[]? _parts;

    public RecordShape(Type type)
        : base(type)
    {
        Members = Fields.Of(type);
        foreach (FieldInfo member in Members)
            IsFixed &= member.IsInitOnly || type.IsValueType;
        _seed = type.GetHashCode();
        SkipsShared = true;
    }

    public override Shape[] Parts => _parts ??= Array.ConvertAll(Members, static member => Of(member.FieldType));

    public override int CompareParts(object x, object y, int depth)
    {
        for (int i = 0; i < Members.Length; i++)
        {
            int sign = Parts[i].Compare(Members[i].GetValue(x), Members[i].GetValue(y), depth + 1);
            if (sign != 0)
                return sign;
        }
        return 0;
    }

    public override long HashParts(long state, object value)
    {
        for (int i = 0; i < Members.Length && !HashState.IsSpent(state); i++)
            state = Parts[i].Hash(state, Members[i].GetValue(value));
        return state;
    }

    // The seed tells the cases of a hierarchy apart, and charges a bounded hash for each level.
    protected override long HashValue(long state, object value) =>
        !IsFixed && HashState.IsBounded(state) ? state : base.HashValue(HashState.Add(state, _seed), value);
}
