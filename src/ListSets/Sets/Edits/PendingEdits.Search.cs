namespace ListSets;

// The array and the long patch still have the elements that were removed. Those may have changed or been disposed of
// since, so a comparer must never see them, unless their own types show that they cannot change.
internal sealed partial class PendingEdits<T>
{
    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    /// <param name="value">The value.</param>
    /// <param name="toKeep">Whether it is then to be inserted, which an order by hash may have to record.</param>
    public int Search(T value, bool toKeep = false)
    {
        if (Kernel.ByHash is HashKernel<T> byHash)
        {
            int hash = byHash.HashOf(value);
            int found = SearchLiveElements(value, hash);
            return found < 0 ? found : byHash.SearchRun(this, found, value, hash, toKeep);
        }

        if (_recent.HidesChangeable || _older.Patch.HidesChangeable)
            return SearchLiveElements(value, hash: 0);

        int inArray = Kernel.Search(_older.Items, value);
        int inOlder = _older.Patch.Search(Kernel, value, inArray);
        return _recent.Search(Kernel, value, inOlder);
    }

    /// <summary>A binary search by index. Under an order by hash, it finds any element that has the hash.</summary>
    private int SearchLiveElements(T value, int hash)
    {
        Kernel<T> kernel = Kernel;
        PatchWindow recent = _recent.Window, older = _older.Patch.Window;
        int low = 0, high = Count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            int inOlder = recent.Trace(middle);
            int inArray = inOlder < 0 ? 0 : older.Trace(inOlder);
            T element = inOlder < 0 ? _recent.Added(inOlder)
                : inArray < 0 ? _older.Patch.Added(inArray)
                : _older.Items[inArray];

            int sign = kernel.ByHash?.HashOf(element).CompareTo(hash) ?? kernel.Compare(element, value);
            if (sign == 0)
                return middle;

            (low, high) = sign < 0 ? (middle + 1, high) : (low, middle);
            recent.Narrow(keepsUpper: sign < 0);
            if (inOlder >= 0)
                older.Narrow(keepsUpper: sign < 0);
        }
        return ~low;
    }
}
