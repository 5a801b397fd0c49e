namespace ListSets;

/// <summary>
/// Edits to a sorted list "below". They are held by position, so that only a search ever calls the comparer.
/// </summary>
/// <param name="added">The new elements, ascending.</param>
/// <param name="addedAt">The index of each in the patched list.</param>
/// <param name="removed">The indices of the dropped elements in the list below, ascending.</param>
/// <param name="hidesChangeable">Whether a dropped element may have changed since.</param>
internal readonly struct Patch<T>(T[] added, int[] addedAt, int[] removed, bool hidesChangeable = false)
{
    public readonly bool HidesChangeable = hidesChangeable;

    private readonly T[] _added = added;
    private readonly int[] _addedAt = addedAt;
    private readonly int[] _removed = removed;

    public static Patch<T> None => new([], [], []);

    /// <summary>How much longer the patched list is.</summary>
    public int Growth => _added.Length - _removed.Length;

    /// <summary>The most stretches that the edits can add to a pass over the list.</summary>
    public int MaxBreaks => (2 * _added.Length) + _removed.Length;

    public PatchWindow Window => new(_addedAt, _removed);

    public bool IsValid => _added.Length == _addedAt.Length && Positions.Ascend(_addedAt) && Positions.Ascend(_removed);

    /// <summary>
    /// Turns the result of a search below, an index or its complement, into that of the patched list.
    /// </summary>
    public int Search(Kernel<T> kernel, T value, int below)
    {
        int position = Positions.InsertionPoint(below);
        int removed = Positions.Search(_removed, position);
        int survivors = position - Positions.InsertionPoint(removed);
        bool isSurvivor = below >= 0 && removed < 0;

        // Searching all the additions is quicker than finding the gap, where they are plain numbers.
        (int start, int end) = typeof(T).IsPrimitive && kernel.IsDefault
            ? (0, _added.Length)
            : AdditionsToCompare(survivors, isSurvivor);
        int found = kernel.Search(new ReadOnlySpan<T>(_added, start, end - start), value);
        if (found >= 0)
            return _addedAt[start + found];
        int index = survivors + start + ~found;
        return isSurvivor ? index : ~index;
    }

    /// <summary>
    /// The index below of the patched list's element; if it is new, a negative number for <see cref="Added"/>.
    /// </summary>
    public int Trace(int index)
    {
        int found = Positions.Search(_addedAt, index);
        return found >= 0 ? ~found : Positions.Survivor(_removed, index - ~found);
    }

    /// <summary>
    /// The same, and it narrows the counts of neighbours to those that no edit parts from the element.
    /// </summary>
    public int Trace(int index, ref int before, ref int after)
    {
        int found = Positions.Search(_addedAt, index);
        if (found >= 0)
            return ~found;

        int additions = ~found, below = Positions.Survivor(_removed, index - additions);
        Narrow(_addedAt, additions, index, ref before, ref after);
        Narrow(_removed, below - (index - additions), below, ref before, ref after);
        return below;
    }

    /// <summary>A new element as a stretch of its own.</summary>
    public Stretch<T> AddedAlone(int trace) => new(_added, ~trace, 0, 0);

    /// <summary>The new element for which a trace gave a negative number.</summary>
    public T Added(int trace) => _added[~trace];

    public Patch<T> Insert(int index, T item)
    {
        int slot = Positions.InsertionPoint(Positions.Search(_addedAt, index));
        int[] addedAt = Arrays.Insert(_addedAt, slot, index);
        Positions.Shift(addedAt.AsSpan(slot + 1), 1);
        return new(Arrays.Insert(_added, slot, item), addedAt, _removed, HidesChangeable);
    }

    public Patch<T> RemoveAt(int index, bool mayChange)
    {
        int found = Positions.Search(_addedAt, index);
        int slot = Positions.InsertionPoint(found);
        int[] addedAt = found >= 0 ? Arrays.RemoveAt(_addedAt, slot) : Arrays.Copy<int>(_addedAt);
        Positions.Shift(addedAt.AsSpan(slot), -1);
        if (found >= 0)
            return new(Arrays.RemoveAt(_added, slot), addedAt, _removed, HidesChangeable);

        int survivor = index - slot;
        int below = Positions.Survivor(_removed, survivor);
        return new(_added, addedAt, Arrays.Insert(_removed, below - survivor, below), HidesChangeable || mayChange);
    }

    /// <summary>One patch that does this one and then a later one, in time linear in both.</summary>
    public Patch<T> Then(in Patch<T> later)
    {
        int[] removedBelow = TraceToBelow(later._removed);
        int cancelled = later._removed.Length - removedBelow.Length;
        T[] added = Arrays.Allocate<T>(_added.Length - cancelled + later._added.Length);
        int[] addedAt = Arrays.Allocate<int>(added.Length);

        // Between two of the later edits, this patch's additions all move by the same distance.
        var writer = new AdditionWriter(this, added, addedAt);
        int insertions = 0, removals = 0;
        while (insertions < later._added.Length || removals < later._removed.Length)
        {
            int shift = insertions - removals;
            int insertAt = insertions < later._added.Length ? later._addedAt[insertions] - shift : int.MaxValue;
            int removeAt = removals < later._removed.Length ? later._removed[removals] : int.MaxValue;
            writer.CopyBelow(Math.Min(insertAt, removeAt), shift);
            if (insertAt < removeAt)
                writer.Write(later._added[insertions], later._addedAt[insertions++]);
            else
                writer.Skip(later._removed[removals++]);
        }
        writer.CopyBelow(int.MaxValue, later.Growth);
        int[] removed = Kernel<int>.Default.Merge(_removed, removedBelow, Keep.Union);
        return new(added, addedAt, removed, HidesChangeable || later.HidesChangeable);
    }

    /// <summary>The patched list.</summary>
    public T[] Apply(T[] below)
    {
        T[] result = Arrays.Allocate<T>(below.Length + Growth);
        int read = 0, written = 0, insertions = 0, removals = 0;
        while (written < result.Length)
        {
            int untilInsertion = (insertions < _addedAt.Length ? _addedAt[insertions] : result.Length) - written;
            int untilRemoval = (removals < _removed.Length ? _removed[removals] : below.Length) - read;
            int run = Math.Min(untilInsertion, untilRemoval);
            written = Arrays.Append<T>(below.AsSpan(read, run), result, written);
            read += run;
            if (run == untilInsertion && insertions < _added.Length)
            {
                result[written++] = _added[insertions++];
            }
            else
            {
                read++;
                removals++;
            }
        }
        return result;
    }

    private static void Narrow(int[] edits, int passed, int index, ref int before, ref int after)
    {
        if (passed > 0)
            before = Math.Min(before, index - edits[passed - 1] - 1);
        if (passed < edits.Length)
            after = Math.Min(after, edits[passed] - index - 1);
    }

    /// <summary>Those in a value's own gap, after so many survivors. A survivor needs none.</summary>
    private (int Start, int End) AdditionsToCompare(int survivors, bool isSurvivor)
    {
        int end = Positions.CountPassed(_addedAt, survivors);
        return (isSurvivor ? end : Positions.CountPassed(_addedAt.AsSpan(0, end), survivors - 1), end);
    }

    private int[] TraceToBelow(int[] indices)
    {
        int[] below = Arrays.Allocate<int>(indices.Length);
        int count = 0;
        foreach (int index in indices)
        {
            int trace = Trace(index);
            if (trace >= 0)
                below[count++] = trace;
        }
        return count == below.Length ? below : Arrays.Copy<int>(below.AsSpan(0, count));
    }

    /// <summary>Copies an earlier patch's additions into new arrays, with room for others between them.</summary>
    private ref struct AdditionWriter(Patch<T> earlier, Span<T> added, Span<int> addedAt)
    {
        private readonly Span<T> _added = added;
        private readonly Span<int> _addedAt = addedAt;
        private int _read;
        private int _written;

        public void CopyBelow(int index, int shift)
        {
            int run = Positions.InsertionPoint(Positions.Search(earlier._addedAt.AsSpan(_read), index));
            earlier._added.AsSpan(_read, run).CopyTo(_added[_written..]);
            Positions.CopyShifted(earlier._addedAt.AsSpan(_read, run), shift, _addedAt[_written..]);
            _read += run;
            _written += run;
        }

        public void Write(T item, int index)
        {
            _added[_written] = item;
            _addedAt[_written++] = index;
        }

        public void Skip(int index)
        {
            if (_read < earlier._addedAt.Length && earlier._addedAt[_read] == index)
                _read++;
        }
    }
}
