using System.Reflection;

namespace ListSets;

internal enum Sought
{
    Refused,
    RunTime,

    /// <summary>A record or a field whose values must each show that they have an order.</summary>
    VariesByValue,
}

/// <summary>
/// Looks through a shape and those inside it. A generic record can name a new and larger type at every level, so the
/// search is bounded. A type beyond the bounds answers for itself when a value reaches it.
/// </summary>
internal sealed class ShapeSearch(Sought sought)
{
    private const int MaxDepth = 16;
    private const int MaxLevelsOfOneGenericRecord = 4;

    private readonly Shape[] _path = new Shape[MaxDepth];
    private readonly HashSet<object> _seenRecords = [];

    /// <summary>
    /// The first such shape. A flat record holds none, which spares a program's first set the search.
    /// </summary>
    public static Match? Find(Shape shape, Sought sought) => shape.WithoutSubclasses is RecordShape { IsFlat: true }
        ? null
        : new ShapeSearch(sought).Find(shape, field: null, depth: 0);

    private bool IsSought(Shape shape, FieldInfo? field) => sought switch
    {
        Sought.Refused => shape is RefusedShape,
        Sought.RunTime => shape is RunTimeShape,
        _ when shape is RunTimeShape { Record: Shape record } =>
            field is null && (shape.Type.IsAbstract || Find(record, sought) is not null),
        _ => shape is RunTimeShape && field is not null,
    };

    private Match? Find(Shape shape, FieldInfo? field, int depth)
    {
        if (IsSought(shape, field))
            return new(shape, field);
        if (depth + 1 == MaxDepth || (shape is RecordShape && (KeepsGrowing(shape, depth) || !_seenRecords.Add(shape))))
            return null;

        // A base record's fields are in every value. Outside a field they are left for each value's type to refuse,
        // since a subclass may bring an order of its own.
        Shape[] parts = field is not null && shape.WithoutSubclasses != shape ? [shape.WithoutSubclasses] : shape.Parts;
        _path[depth] = shape;
        for (int i = 0; i < parts.Length; i++)
        {
            if (Find(parts[i], shape is RecordShape record ? record.Members[i] : field, depth + 1) is Match found)
                return found;
        }
        return null;
    }

    private bool KeepsGrowing(Shape record, int depth)
    {
        if (!record.Type.IsGenericType)
            return false;

        Type definition = record.Type.GetGenericTypeDefinition();
        int levels = 0;
        for (int i = 0; i < depth; i++)
            levels += _path[i] is RecordShape && Types.Is(_path[i].Type, definition) ? 1 : 0;
        return levels >= MaxLevelsOfOneGenericRecord;
    }

    /// <summary>A shape, and the nearest field of a record that it stands in.</summary>
    internal sealed record Match(Shape Shape, FieldInfo? Field);
}
