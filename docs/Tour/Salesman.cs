using ListSets;

namespace Tour;

internal static class Salesman
{
    public static void Run()
    {
        (int X, int Y)[] cities = [(0, 0), (8, 1), (3, 7), (9, 6), (1, 4), (6, 9), (5, 2), (2, 9), (7, 4), (4, 5)];
        int bound = int.MaxValue;

        (int Length, int[] Stops) best = Combinatorics.Permutations(Enumerable.Range(1, cities.Length - 1))
            .AggregateParallel(Search, (earlier, later) => later.Length < earlier.Length ? later : earlier);
        Console.WriteLine($"{best.Length} by {string.Join(' ', best.Stops)}"); // 44 by 4 9 2 7 5 3 8 1 6

        (int Length, int[] Stops) Search(RowWalk<int> walk)
        {
            (int Length, int[] Stops) shortest = (int.MaxValue, []);
            while (walk.MoveNext())
            {
                ReadOnlySpan<int> stops = walk.Current;
                int limit = Volatile.Read(ref bound), length = 0, visited = 0;
                for (; visited < stops.Length && length <= limit; visited++)
                    length += Distance(visited == 0 ? 0 : stops[visited - 1], stops[visited]);

                // Only longer tours are pruned, so the first of the shortest wins, whichever thread set the bound.
                if (length > limit)
                {
                    walk.Prune(visited);
                    continue;
                }
                length += Distance(stops[^1], 0);
                if (length < shortest.Length)
                    shortest = (length, stops.ToArray());
                if (length < limit)
                    Interlocked.CompareExchange(ref bound, length, limit);
            }
            return shortest;
        }

        int Distance(int a, int b) => Math.Abs(cities[a].X - cities[b].X) + Math.Abs(cities[a].Y - cities[b].Y);
    }
}
