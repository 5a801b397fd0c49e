namespace ListSets;

/// <summary>The last few slots of a row go through the same steps under every prefix. This records them once.</summary>
/// <remarks>
/// A step is a word with a field for each slot that it stores, the last slot lowest. A field holds an index into the
/// run's source, under a bit that tells it from no field.
/// </remarks>
internal static class Script
{
    public const int MaxSlots = 5;
    public const int FieldBits = 12;
    public const int MaxSourceLength = 1 << (FieldBits - 1);

    /// <summary>The step that leaves each row of a scheme but its last.</summary>
    /// <param name="scheme">The scheme of the scripted slots alone.</param>
    /// <param name="sourceLength">How many positions it has.</param>
    public static ulong[] Record(Scheme scheme, int sourceLength)
    {
        Cursor<int> cursor = scheme.CursorAt([.. Enumerable.Range(0, sourceLength)], scheme.FirstRow());
        ulong[] steps = new ulong[(int)scheme.Count - 1];
        int[] before = cursor.Row.ToArray();
        for (int index = 0; cursor.Step(); index++)
        {
            ReadOnlySpan<int> row = cursor.Row;
            int slot = 0;
            while (before[slot] == row[slot])
                slot++;
            foreach (int position in row[slot..])
                steps[index] = (steps[index] << FieldBits) | MaxSourceLength | (uint)position;
            row.CopyTo(before);
        }
        return steps;
    }
}
