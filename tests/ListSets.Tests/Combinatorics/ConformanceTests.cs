using static ListSets.Combinatorics;

namespace ListSets.Tests;

/// <summary>
/// Holds every generator to <see cref="FamilyLaws"/>. The naive definitions also pin each order, and with it every
/// stored rank.
/// </summary>
public class ConformanceTests
{
    public static TheoryData<int> SetSizes => [0, 1, 2, 3, 5];

    public static TheoryData<string> Sources => ["", "a", "aa", "cab", "bab", "abcd", "abab", "aaba"];

    [Theory]
    [MemberData(nameof(SetSizes))]
    public void PowerSets(int n)
    {
        foreach (SubsetOrder order in Enum.GetValues<SubsetOrder>())
            CheckSets(n, set => set.PowerSet(order), Naive.Subsets(n, order), order == SubsetOrder.Lexicographic);
        CheckSets(n, set => set.PowerSet(), Naive.Subsets(n, SubsetOrder.Binary), canPrune: false);
        CheckSets(n, set => set.AllSubsets(), Naive.Subsets(n, SubsetOrder.Lexicographic));
        CheckSets(n, set => set.AllNonEmptySubsets(), Naive.Subsets(n, SubsetOrder.Lexicographic).Skip(1));
    }

    [Theory]
    [MemberData(nameof(SetSizes))]
    public void SubsetsOfASize(int n)
    {
        for (int min = 0; min <= n + 1; min++)
        {
            CheckSets(n, set => set.AllSets(min), Naive.Combinations(n, min));
            for (int max = min; max <= n + 1; max++)
            {
                CheckSets(
                    n,
                    set => set.AllSets(min, max),
                    Naive.Subsets(n, SubsetOrder.BySize).Where(row => row.Length >= min && row.Length <= max),
                    canPrune: false);
                CheckSets(
                    n,
                    set => set.AllSubsets(min, max),
                    Naive.Subsets(n, SubsetOrder.Lexicographic).Where(row => row.Length >= min && row.Length <= max));
            }
        }
    }

    [Theory]
    [MemberData(nameof(SetSizes))]
    [InlineData(4)]
    [InlineData(6)]
    public void Partitions(int n)
    {
        ListSet<int> set = Probe.Range(n, start: 1);
        ImmutableArray<ListSet<int>>[] all =
            [
                .. Naive.GrowthStrings(n).Select(
                    blocks => set.GroupBy(element => blocks[element - 1])
                        .Select(block => block.ToListSet())
                        .ToImmutableArray()),
            ];
        ImmutableArray<ListSet<int>>[] strangers =
        [
            .. all, .. all.Select(row => row.Reverse().ToImmutableArray()), [], [[]], [set, []], [set, [1]],
            [set.Add(9)], [set.Remove(1)], [null],
        ];
        FamilyLaws.Check(set.Partitions(), all, Show, strangers);
        for (int blocks = 0; blocks <= n + 1; blocks++)
            FamilyLaws.Check(set.Partitions(blocks), all.Where(row => row.Length == blocks), Show, strangers);
        for (int size = 1; size <= n + 1; size++)
        {
            var even = all.Where(row => row.All(block => block.Count == size));
            FamilyLaws.Check(set.PartitionsIntoBlocksOf(size), even, Show, strangers);
        }

        static string Show(ImmutableArray<ListSet<int>> row) => $"{row.Length}:{string.Concat(row)}";
    }

    [Theory]
    [MemberData(nameof(Sources))]
    public void ListsOfASize(string source)
    {
        int n = source.Length;
        CheckLists(Permutations(source), Naive.Permutations(n, n), (_, p) => source[p]);
        for (int k = 0; k <= n + 1; k++)
        {
            CheckLists(Combinations(source, k), Naive.Combinations(n, k), (_, p) => source[p]);
            CheckLists(CombinationsWithRepetition(source, k), Naive.Multisets(n, k), (_, p) => source[p]);
            CheckLists(Permutations(source, k), Naive.Permutations(n, k), (_, p) => source[p]);
            if (k <= 3)
                CheckLists(CartesianPower(source, k), Naive.Product([.. Enumerable.Repeat(n, k)]), (_, p) => source[p]);
        }
    }

    [Theory]
    [MemberData(nameof(Sources))]
    [InlineData("cbcabb")]
    public void SubsetsOfAList(string source)
    {
        int[][] all = [.. Naive.Subsets(source.Length, SubsetOrder.Lexicographic)];
        CheckLists(Subsets(source), all, (_, p) => source[p]);
        CheckFromEveryStart(Subsets(source).Constrain(0, (size, _) => size + 1, size => size != 3), Subsets(source));
        CheckFromEveryStart(Subsets(source), DistinctPermutations(source, 2).Concat(Subsets(source)));
        foreach (ImmutableArray<int> sizes in CombinationsWithRepetition(Enumerable.Range(0, source.Length + 2), 2))
        {
            IEnumerable<int[]> inRange = all.Where(row => row.Length >= sizes[0] && row.Length <= sizes[1]);
            CheckLists(Subsets(source, sizes[0], sizes[1]), inRange, (_, p) => source[p]);
        }

        string values = string.Concat(source.Distinct());
        int[] groups = [.. source.Select(c => values.IndexOf(c)).Order()];
        IEnumerable<int[]> distinct =
            all.Select(row => Array.ConvertAll(row, p => groups[p])).Distinct(ListSet.ContentEquality<int[]>());
        CheckLists(DistinctSubsets(source), distinct.ToListSet(), (_, group) => values[group]);
    }

    [Theory]
    [MemberData(nameof(Sources))]
    [InlineData("cbcabb")]
    public void DistinctOrders(string source)
    {
        string values = string.Concat(source.Distinct());
        int[] groups = [.. source.Select(c => values.IndexOf(c))];
        CheckLists(DistinctPermutations(source), Naive.Arrangements(groups, source.Length), ValueOf);
        for (int k = 0; k <= source.Length + 1; k++)
        {
            int[][] orders = [.. Naive.Arrangements(groups, k)];
            CheckLists(DistinctPermutations(source, k), orders, ValueOf);
            CheckLists(DistinctCombinations(source, k), orders.Where(row => row.Order().SequenceEqual(row)), ValueOf);
        }

        char ValueOf(int slot, int group) => values[group];
    }

    [Theory]
    [MemberData(nameof(Sources))]
    [InlineData("aaaaa")]
    [InlineData("abaab")]
    [InlineData("aabbca")]
    [InlineData("abcdef")]
    public void OrdersWithNoFixedPoint(string source)
    {
        CheckLists(Derangements(source), Naive.Derangements(source.Length), (_, p) => source[p]);
        CheckFromEveryStart(Derangements(source), DistinctPermutations(source).Take(60));
    }

    [Theory]
    [MemberData(nameof(Sources))]
    [InlineData("abcde")]
    [InlineData("abaab")]
    [InlineData("abcdef")]
    [InlineData("abbaba")]
    public void GroupsOfAnySizes(string source)
    {
        IEnumerable<int[]> layouts = Enumerable.Range(0, source.Length + 1)
            .SelectMany(groups => Naive.Product([.. Enumerable.Repeat(source.Length, groups)]))
            .Select(row => Array.ConvertAll(row, size => size + 1))
            .Where(sizes => sizes.Sum() == source.Length)
            .Where(sizes => sizes.GroupBy(size => size).SelectMany(run => run).SequenceEqual(sizes));
        foreach (int[] sizes in layouts)
        {
            CheckLists(Groupings(source, sizes), Naive.Groupings(sizes), (_, p) => source[p]);

            string[] rows = [.. Groupings(source, sizes).Select(row => string.Concat(row))];
            foreach (ImmutableArray<char> order in DistinctPermutations(source))
                Assert.Equal(Array.IndexOf(rows, string.Concat(order)), Groupings(source, sizes).RankOf(order));
            if (rows.Length <= 60)
                CheckFromEveryStart(Groupings(source, sizes), DistinctPermutations(source).Take(20));
        }
        for (int size = 1; size <= source.Length + 1; size++)
        {
            int[] sizes = [.. source.Chunk(size).Select(group => group.Length)];
            CheckLists(Groupings(source, size), Naive.Groupings(sizes), (_, p) => source[p]);
        }
    }

    [Theory]
    [InlineData]
    [InlineData("ab", "", "c")]
    [InlineData("a", "b", "c")]
    [InlineData("ab", "c", "ba")]
    [InlineData("aba", "bb", "cac")]
    public void Products(params string[] lists)
    {
        CheckLists(
            CrossProduct(lists), Naive.Product([.. lists.Select(list => list.Length)]), (slot, p) => lists[slot][p]);
        if (lists is [string xs, string ys, string zs])
        {
            FamilyLaws.Check(
                CrossProduct(xs, ys),
                from x in xs from y in ys select (x, y),
                row => $"{row}",
                [('z', 'b'), ('c', 'a')]);
            FamilyLaws.Check(
                CrossProduct(xs, ys, zs),
                from x in xs from y in ys from z in zs select (x, y, z),
                row => $"{row}",
                [('a', 'b', 'z')]);
            FamilyLaws.Check(
                CrossProduct(xs, ys, zs, [true, false]),
                from x in xs from y in ys from z in zs from flag in new[] { true, false } select (x, y, z, flag),
                row => $"{row}",
                [('a', 'b', 'z', true)]);
        }
    }

    // Rows that look alike make the search from a slice's first row delicate, so every start is tried.
    private static void CheckFromEveryStart(Family<ImmutableArray<char>> family, IEnumerable<ImmutableArray<char>> sought)
    {
        string[] rows = [.. family.Select(row => string.Concat(row))];
        string[] probes = [.. sought.Select(row => string.Concat(row)).Distinct()];
        foreach ((int start, string probe) in CrossProduct(Enumerable.Range(0, rows.Length), probes))
        {
            Assert.Equal(
                rows.AsSpan(start).IndexOf(probe), family.Slice(start, rows.Length - start).RankOf([.. probe]));
        }
    }

    private static void CheckSets(
        int n,
        Func<ListSet<int>, SpanFamily<int, ListSet<int>>> generate,
        IEnumerable<int[]> positions,
        bool canPrune = true)
    {
        SpanFamily<int, ListSet<int>> family = generate(Probe.Range(n, start: 1));
        FamilyLaws.Check(
            family,
            positions.Select(Set),
            set => set.ToString(),
            [.. Naive.Subsets(n, SubsetOrder.Binary).Select(Set), [0], [1, 9]]);
        FamilyLaws.CheckSpans(family, [.. positions], canPrune);
        if (canPrune)
        {
            RuleLaws.Check(family, [.. positions]);
            ExclusionLaws.Check(family, [.. positions]);
        }

        static ListSet<int> Set(int[] row) => [.. row.Select(position => position + 1)];
    }

    private static void CheckLists(
        SpanFamily<char, ImmutableArray<char>> family, IEnumerable<int[]> positions, Func<int, int, char> itemAt)
    {
        IEnumerable<string> strangers = ["", "a", "z", "aa", "ba", "az", "aaa", "bba", "cba", "acc", "bbbb", "baab"];
        FamilyLaws.Check(
            family,
            positions.Select(row => row.Select((position, slot) => itemAt(slot, position)).ToImmutableArray()),
            row => string.Concat(row),
            strangers.Select(text => text.ToImmutableArray()));
        FamilyLaws.CheckSpans(family, [.. positions], canPrune: true);
        RuleLaws.Check(family, [.. positions], rules: family.Count < 100 ? 2 : 1);
        ExclusionLaws.Check(family, [.. positions]);
    }
}
