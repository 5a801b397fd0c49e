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

internal sealed class QuadrupleRows<T1, T2, T3, T4>(T1[] first, T2[] second, T3[] third, T4[] fourth)
    : RowFormat<(T1, T2, T3, T4)>
{
    private readonly TripleRows<T1, T2, T3> _triples = new(first, second, third);
    private readonly int _fourthStart = first.Length + second.Length + third.Length;

    private ValueIndex<T4> FourthIndex => field ??= new(fourth, firstPosition: _fourthStart);

    public override (T1, T2, T3, T4) RowAt(int[] positions)
    {
        (T1 x, T2 y, T3 z) = _triples.RowAt(positions);
        return (x, y, z, fourth[positions[3] - _fourthStart]);
    }

    public override int[][] Candidates((T1, T2, T3, T4) row) =>
        [.. _triples.Candidates((row.Item1, row.Item2, row.Item3)), FourthIndex.PositionsOf(row.Item4)];

    public override IEnumerator<(T1, T2, T3, T4)> Enumerate(RankWindow window)
    {
        var walk = new RowWalk<int>(window, [.. Enumerable.Range(0, _fourthStart + fourth.Length)]);
        int[] positions = new int[4];
        while (walk.MoveNext())
        {
            walk.Current.CopyTo(positions);
            yield return RowAt(positions);
        }
    }
}
