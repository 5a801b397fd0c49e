using System.Collections;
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

    public override IEnumerator<(T1, T2)> Enumerate(RankWindow window) => new Pairs(first, second, window);

    // An iterator would store each tuple in halves and load it whole, which stalls the processor.
    private sealed class Pairs : IEnumerator<(T1, T2)>
    {
        private readonly T1[] _first;
        private readonly T2[] _second;
        private T1 _x = default!;
        private T2 _y = default!;

        // The next indices into the two lists, where the pairs with this first item end, and how many pairs follow
        // those.
        private int _i, _j, _end;
        private long _rowsAfter;

        public Pairs(T1[] first, T2[] second, RankWindow window)
        {
            (_first, _second, _rowsAfter) = (first, second, (long)window.Count);
            if (_rowsAfter == 0)
                return;

            int[] start = window.FirstRow();
            _i = start[0];
            TakeNextFirstItem(from: start[1] - first.Length);
        }

        public (T1, T2) Current => (_x, _y);

        object IEnumerator.Current => Current;

        public bool MoveNext()
        {
            if (_j == _end)
            {
                if (_rowsAfter == 0)
                    return false;
                TakeNextFirstItem(from: 0);
            }
            _y = _second[_j++];
            return true;
        }

        public void Reset() => throw new NotSupportedException();

        public void Dispose()
        {
        }

        private void TakeNextFirstItem(int from)
        {
            (_x, _j, _end) = (_first[_i++], from, (int)Math.Min(_second.Length, from + _rowsAfter));
            _rowsAfter -= _end - from;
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
