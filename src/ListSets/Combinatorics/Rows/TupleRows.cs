using System.Numerics;

namespace ListSets;

// The lists have different types, so positions count as if they were laid end to end, and a walk is nested loops.

internal sealed class PairRows<T1, T2>(T1[] first, T2[] second) : RowFormat<(T1, T2)>
{
    private ValueIndex<T1> FirstIndex => field ??= new(first);

    private ValueIndex<T2> SecondIndex => field ??= new(second, firstPosition: first.Length);

    public override (T1, T2) RowAt(int[] positions) => (first[positions[0]], second[positions[1] - first.Length]);

    public override int[][] Candidates((T1, T2) row) =>
        [FirstIndex.PositionsOf(row.Item1), SecondIndex.PositionsOf(row.Item2)];

    public override IEnumerator<(T1, T2)> Enumerate(RankWindow window)
    {
        if (window.IsEmpty)
            yield break;

        int[] start = window.FirstRow();
        long rowsLeft = (long)window.Count;
        for (int i = start[0], j = start[1] - first.Length; rowsLeft > 0; i++, j = 0)
        {
            T1 x = first[i];
            int end = (int)Math.Min(second.Length, j + rowsLeft);
            rowsLeft -= end - j;
            while (j < end)
                yield return (x, second[j++]);
        }
    }
}

internal sealed class TripleRows<T1, T2, T3>(T1[] first, T2[] second, T3[] third) : RowFormat<(T1, T2, T3)>
{
    private int ThirdStart => first.Length + second.Length;

    private ValueIndex<T1> FirstIndex => field ??= new(first);

    private ValueIndex<T2> SecondIndex => field ??= new(second, firstPosition: first.Length);

    private ValueIndex<T3> ThirdIndex => field ??= new(third, firstPosition: ThirdStart);

    public override (T1, T2, T3) RowAt(int[] positions) =>
        (first[positions[0]], second[positions[1] - first.Length], third[positions[2] - ThirdStart]);

    public override int[][] Candidates((T1, T2, T3) row) =>
        [FirstIndex.PositionsOf(row.Item1), SecondIndex.PositionsOf(row.Item2), ThirdIndex.PositionsOf(row.Item3)];

    public override IEnumerator<(T1, T2, T3)> Enumerate(RankWindow window)
    {
        if (window.IsEmpty)
            yield break;

        int[] start = window.FirstRow();
        int j = start[1] - first.Length, k = start[2] - ThirdStart;
        long rowsLeft = (long)BigInteger.Min(window.Count, long.MaxValue);
        for (int i = start[0]; rowsLeft > 0; i++, j = 0)
        {
            for (; j < second.Length && rowsLeft > 0; j++, k = 0)
            {
                for (; k < third.Length && rowsLeft > 0; k++, rowsLeft--)
                    yield return (first[i], second[j], third[k]);
            }
        }
    }
}
