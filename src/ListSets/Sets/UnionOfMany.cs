namespace ListSets;

/// <summary>Unites sequences as they come. Long sets wait to be merged; all else is sorted as one.</summary>
internal struct UnionOfMany<T>(IComparer<T>? comparer)
{
    // Below this, one sort of the elements is quicker than many small merges.
    private const int MinCountToMerge = 16;

    // Fewer take two rounds of merges at most, which are quicker.
    private const int MinSetsForOneStep = 5;

    private Kernel<T>? _kernel;
    private List<ListSet<T>>? _waiting;
    private T[] _gathered = [];
    private int _gatheredCount;
    private int _sequences;

    public void Add(IEnumerable<T> sequence)
    {
        if (sequence is null)
            throw Snapshots.NullInside("sets", _sequences);

        var set = sequence as ListSet<T>;
        _kernel ??= comparer is null && set is not null ? set.Kernel : Kernel<T>.For(comparer);
        _sequences++;
        if (set is not { Count: >= MinCountToMerge } || !_kernel.HasSameOrder(set.Kernel))
        {
            Gather(set?.ItemsOrCopy() ?? sequence as T[] ?? Guard.NotHuge(sequence).ToArray());
            return;
        }

        // Of equal elements the earliest stays, so what was gathered goes first.
        _waiting ??= [];
        if (_gatheredCount > 0)
            _waiting.Add(SortGathered());
        _waiting.Add(set);
    }

    public ListSet<T> ToListSet()
    {
        _kernel ??= Kernel<T>.For(comparer);
        if (_waiting is null)
            return SortGathered();
        if (_gatheredCount > 0)
            _waiting.Add(SortGathered());
        return Unite(_kernel, _waiting);
    }

    private static ListSet<T> Unite(Kernel<T> kernel, List<ListSet<T>> sets)
    {
        if (sets.Count >= MinSetsForOneStep && kernel.TryUniteAtOnce(sets.Select(set => set.Items)) is T[] united)
            return sets[0].WithSortedUnchecked(united);

        // Joins neighbours, round by round, so that no element is copied more than log k times.
        for (int gap = 1; gap < sets.Count; gap *= 2)
        {
            for (int i = 0; i + gap < sets.Count; i += 2 * gap)
            {
                sets[i] |= sets[i + gap];
                sets[i + gap] = null!;
            }
        }
        return sets[0];
    }

    private void Gather(T[] items)
    {
        int count = checked(_gatheredCount + items.Length);
        if (count > _gathered.Length)
            Array.Resize(ref _gathered, Math.Max(count, Math.Max(MinCountToMerge, 2 * _gathered.Length)));

        Span<T> slots = _gathered;
        foreach (T item in items)
            slots[_gatheredCount++] = item;
    }

    private ListSet<T> SortGathered()
    {
        T[] sorted = _kernel!.Setify(new ReadOnlySpan<T>(_gathered, 0, _gatheredCount));
        _gatheredCount = 0;
        return ListSet<T>.FromSortedUnchecked(_kernel, sorted);
    }
}
