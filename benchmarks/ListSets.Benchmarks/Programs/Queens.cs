using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>Counts the ways to place queens so that none attacks another. A row gives each queen's column.</summary>
internal static class Queens
{
    public static SpanFamily<int, ImmutableArray<int>> Boards(int n) =>
        Combinatorics.Permutations(Enumerable.Range(0, n));

    public static int ByPrune(int n) => Boards(n).Prune(LastIsAttacked).Count();

    public static int ByHand(int n) => Place(new int[n], new bool[n], placed: 0);

    public static int OnAWalk(int n) => OnAWalk(Boards(n).Spans().GetEnumerator());

    public static int OnAWalk(RowWalk<int> boards)
    {
        int solutions = 0;
        while (boards.MoveNext())
        {
            if (FirstClash(boards.Current) is int queen)
                boards.Prune(queen + 1);
            else
                solutions++;
        }
        return solutions;
    }

    private static int Place(int[] columns, bool[] isUsed, int placed)
    {
        if (placed == columns.Length)
            return 1;

        int solutions = 0;
        for (int column = 0; column < columns.Length; column++)
        {
            columns[placed] = column;
            if (isUsed[column] || LastIsAttacked(columns.AsSpan(0, placed + 1)))
                continue;

            isUsed[column] = true;
            solutions += Place(columns, isUsed, placed + 1);
            isUsed[column] = false;
        }
        return solutions;
    }

    private static bool LastIsAttacked(ReadOnlySpan<int> columns)
    {
        int last = columns.Length - 1;
        for (int other = 0; other < last; other++)
        {
            if (Math.Abs(columns[last] - columns[other]) == last - other)
                return true;
        }
        return false;
    }

    private static int? FirstClash(ReadOnlySpan<int> columns)
    {
        for (int i = 1; i < columns.Length; i++)
        {
            for (int j = 0; j < i; j++)
            {
                if (Math.Abs(columns[i] - columns[j]) == i - j)
                    return i;
            }
        }
        return null;
    }
}
