namespace ListSets;

/// <summary>The elements of one version of an edited set, and what that version has learnt from being read.</summary>
internal sealed class Tree<T>(Kernel<T> kernel, in Node<T> root) : KernelHolder<T>(kernel), IEditedList<T>
{
    // Reading is measured in elements passed. A version is flattened after this many passes, since one that is read
    // only a few times, as in an undo history, should go on sharing its nodes.
    private const int PassesBeforeFlattening = 4;
    private const int CostOfSearch = 128;

    // The reader of a long stretch may stop early, so no stretch counts for more than this.
    private const int MaxCostOfStretch = 32;

    public Node<T> Root = root;
    public GrowingIndex<T> Growing;

    // Threads may lose each other's counts, which only delays the flattening.
    private long _cost;

    public int Count => Root.Count;

    /// <summary>Whether the reads so far would have paid for flattening the set.</summary>
    public bool IsReadOften => !CanAfford(searches: 0);

    public T this[int index] => Root.Around(index).Element;

    /// <summary>Whether <paramref name="searches"/> more would still cost less than flattening the set.</summary>
    public bool CanAfford(int searches) =>
        _cost + ((long)searches * CostOfSearch) <= (long)Count * PassesBeforeFlattening;

    public void CountSearches(int searches) => _cost += (long)searches * CostOfSearch;

    public void CountStretch(in Stretch<T> read) => _cost += Math.Min(read.Before + 1 + read.After, MaxCostOfStretch);

    public void CountCopy() => _cost += Count;

    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    /// <param name="value">The value.</param>
    /// <param name="toKeep">Whether it is then to be inserted, which an order by hash may have to record.</param>
    public int Search(T value, bool toKeep = false)
    {
        if (Kernel.ByHash is not HashKernel<T> byHash)
            return Root.Search(Kernel, value, hash: 0);

        int hash = byHash.HashOf(value);
        int found = Root.Search(Kernel, value, hash);
        return found < 0 ? found : byHash.SearchRun(this, found, value, hash, toKeep);
    }

    /// <summary>Makes this the next version, which has not been read yet. Nobody else may have it.</summary>
    public void Edit(int index, int change, T item, in GrowingIndex<T> growing, bool inPlace)
    {
        Root.Edit(index, change, item, inPlace);
        Growing = growing;
        _cost = 0;
    }

    public T[] ToArray()
    {
        T[] items = Arrays.Allocate<T>(Count);
        Root.CopyTo(items);
        return items;
    }
}
