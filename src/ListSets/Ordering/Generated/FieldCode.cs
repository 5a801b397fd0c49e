namespace ListSets;

/// <summary>Generated code that reads the fields of a record or tuple. Only a struct's has a typed form.</summary>
internal sealed class FieldCode(PartsComparison<object> compare, Hasher<object> hash)
{
    public readonly PartsComparison<object> BoxedCompare = compare;
    public readonly Hasher<object> BoxedHash = hash;
    public Delegate? TypedCompare, TypedHash;
}
