namespace ListSets;

/// <summary>Stands on one row of a scheme, and rewrites it in place into the next.</summary>
internal abstract class Cursor<T>(T[] items, int capacity)
{
    /// <summary>The source that positions refer to.</summary>
    protected readonly T[] Items = items;

    // The row is Buffer[Start..End], and Positions runs parallel to it.
    protected readonly T[] Buffer = new T[capacity];
    protected readonly int[] Positions = new int[capacity];
    protected int Start;
    protected int End;

    public ReadOnlySpan<T> Row => new(Buffer, Start, End - Start);

    /// <summary>In a scheme that can prune, numbers whose lexicographic order is the order of the rows.</summary>
    public ReadOnlySpan<int> Key => new(Positions, Start, End - Start);

    /// <summary>Moves to the next row. After false, the cursor is not used again.</summary>
    public abstract bool Step();

    /// <summary>Moves to the next row that differs within the prefix. Only a scheme that can prune needs it.</summary>
    public virtual bool StepPast(int prefixLength) => throw new NotSupportedException();

    protected void Place(int slot, int position)
    {
        Positions[slot] = position;
        Buffer[slot] = Items[position];
    }

    protected void Load(int[] positions, int start = 0)
    {
        Start = End = start;
        foreach (int position in positions)
            Place(End++, position);
    }
}
