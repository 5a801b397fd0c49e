namespace ListSets;

/// <summary>Marks the minimal or the maximal of some sets that have one order.</summary>
/// <remarks>Sets of one size cannot hold each other, so both go through the sizes in turn.</remarks>
internal static class Extremes
{
    // Each set is looked up among the smaller ones that are minimal.
    public static bool[] Minimal<T>(ListSet<ListSet<T>> sets)
    {
        bool[] isMinimal = new bool[sets.Count];
        int[] found = [];
        ListSet<ListSet<T>> smaller = sets.Clear();
        foreach (int[] ofOneSize in IndicesBySize(sets))
        {
            int[] more = Array.FindAll(ofOneSize, index => !Within(sets[index], smaller).MoveNext());
            if (more.Length == 0)
                continue;

            Array.ForEach(more, index => isMinimal[index] = true);
            found = Kernel<int>.Default.Merge(found, more, Keep.Union);
            smaller = Pick(sets, found);
        }
        return isMinimal;
    }

    // Each maximal set strikes out the smaller ones within it, since a search for subsets skips far more sets than one
    // for supersets.
    public static bool[] Maximal<T>(ListSet<ListSet<T>> sets)
    {
        bool[] isMaximal = [.. Enumerable.Repeat(true, sets.Count)];
        int[] open = [.. Enumerable.Range(0, sets.Count)];
        ListSet<ListSet<T>> smaller = sets;
        foreach (int[] ofOneSize in Enumerable.Reverse(IndicesBySize(sets)))
        {
            // A search also finds sets that are struck out already. They are dropped from the open ones at each new
            // size, and once the hits exceed half the open sets, since those hits have then cost as much as dropping
            // does.
            int hits = int.MaxValue;
            foreach (int index in ofOneSize.Where(index => isMaximal[index]))
            {
                ListSet<T> set = sets[index];
                if (hits > open.Length / 2)
                {
                    open = Array.FindAll(open, other => isMaximal[other] && sets[other].Count < set.Count);
                    (smaller, hits) = (Pick(sets, open), 0);
                }
                for (InclusionSearch<T> search = Within(set, smaller); search.MoveNext(); hits++)
                    isMaximal[open[search.Index]] = false;
            }
        }
        return isMaximal;
    }

    private static InclusionSearch<T> Within<T>(ListSet<T> set, ListSet<ListSet<T>> sets) =>
        new(sets, set, findsSubsets: true);

    private static ListSet<ListSet<T>> Pick<T>(ListSet<ListSet<T>> sets, int[] indices) =>
        sets.WithSortedUnchecked(Array.ConvertAll(indices, index => sets[index]));

    private static int[][] IndicesBySize<T>(ListSet<ListSet<T>> sets) =>
    [
        .. Enumerable.Range(0, sets.Count)
            .GroupBy(index => sets[index].Count)
            .OrderBy(group => group.Key)
            .Select(group => group.ToArray()),
    ];
}
