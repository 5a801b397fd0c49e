namespace ListSets;

/// <summary>
/// Looks through a shape and those inside it. A generic record can name a new and larger type at every level, so the
/// search is bounded. A type beyond the bounds answers for itself when a value reaches it.
/// </summary>
internal sealed class ShapeSearch(Predicate<Shape> isSought)
{
    private const int MaxDepth = 16;
    private const int MaxLevelsOfOneGenericRecord = 4;

    private readonly Shape[] _path = new Shape[MaxDepth];
    private readonly HashSet<object> _seenRecords = [];

    public static Shape? Find(Shape shape, Predicate<Shape> isSought) => new ShapeSearch(isSought).Find(shape, 0);

    private Shape? Find(Shape shape, int depth)
    {
        if (isSought(shape))
            return shape;
        if (depth + 1 == MaxDepth || (shape is RecordShape && (KeepsGrowing(shape, depth) || !_seenRecords.Add(shape))))
            return null;

        _path[depth] = shape;
        foreach (Shape part in shape.Parts)
        {
            if (Find(part, depth + 1) is Shape found)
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
}
