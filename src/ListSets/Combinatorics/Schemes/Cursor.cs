namespace ListSets;

/// <summary>Stands on one row of a scheme, and rewrites it in place into the next.</summary>
internal abstract class Cursor<T>
{
    // The row is Buffer[Start..End], and Positions runs parallel to it.
    public readonly T[] Buffer;
    public int Start;
    public int End;
    protected readonly int[] Positions;

    /// <summary>The source that positions refer to.</summary>
    protected readonly T[] Items;

    /// <summary>A cursor on a row, whose array it may take over, with room for rows of up to the capacity.</summary>
    protected Cursor(T[] items, int[] row, int capacity, int start = 0)
    {
        Items = items;
        Buffer = new T[capacity];
        Positions = row.Length == capacity ? row : new int[capacity];
        Start = start;
        End = start;
        foreach (int position in row)
            Place(End++, position);
    }

    public ReadOnlySpan<T> Row => new(Buffer, Start, End - Start);

    /// <summary>In a scheme that can prune, numbers whose lexicographic order is the order of the rows.</summary>
    public ReadOnlySpan<int> Key => new(Positions, Start, End - Start);

    /// <summary>Whether it is worth asking for a <see cref="RunOfRows{T}"/> after each step.</summary>
    public bool OffersRuns { get; protected set; }

    /// <summary>Moves to the next row. After false, the cursor is not used again.</summary>
    public abstract bool Step();

    /// <summary>Moves to the next row that differs within the prefix. Only a scheme that can prune needs it.</summary>
    public virtual bool StepPast(int prefixLength) => throw new NotSupportedException();

    /// <summary>The run that starts here, if any. Taking its steps changes the buffer alone.</summary>
    public virtual bool TryGetRun(out RunOfRows<T> run) => throw new NotSupportedException();

    /// <summary>Moves to the row after a run that was taken to its end.</summary>
    public virtual bool StepPastRun() => throw new NotSupportedException();

    /// <summary>Undoes as much of a run as would mislead <see cref="Step"/> in taking the same steps.</summary>
    public virtual void RewindRun()
    {
    }

    protected void Place(int slot, int position)
    {
        Positions[slot] = position;
        Buffer[slot] = Items[position];
    }
}
