using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Values of exactly one record, anonymous type or key-value pair, field by field.</summary>
internal sealed class RecordShape : Shape
{
    // One shape a type, so that a recursive record is a cycle of shapes and not an endless tree.
    private static readonly ConditionalWeakTable<Type, RecordShape> Known = new();

    private readonly FieldInfo[] _fields;
    private Shape[]? _parts;

    private RecordShape(Type type)
        : base(type) => _fields = Fields.Of(type);

    public override Shape[] Parts => _parts ??= Array.ConvertAll(_fields, member => Of(member.FieldType, member));

    public static RecordShape For(Type type) => Known.GetValue(type, static type => new(type));

    protected override int CompareValues(object x, object y)
    {
        for (int i = 0; i < _fields.Length; i++)
        {
            int sign = Parts[i].Compare(_fields[i].GetValue(x), _fields[i].GetValue(y));
            if (sign != 0)
                return sign;
        }
        return 0;
    }

    protected override int HashValue(object value)
    {
        int hash = Type.GetHashCode();
        for (int i = 0; i < _fields.Length; i++)
            hash = Hashing.Mix(hash, Parts[i].Hash(_fields[i].GetValue(value)));
        return hash;
    }
}
