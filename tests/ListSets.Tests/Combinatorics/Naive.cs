namespace ListSets.Tests;

/// <summary>Each family by its plainest recursive definition, as rows of positions.</summary>
internal static class Naive
{
    public static IEnumerable<int[]> Subsets(int n, SubsetOrder order) => order switch
    {
        SubsetOrder.Binary =>
            n == 0 ? [[]] : [.. Subsets(n - 1, order), .. Subsets(n - 1, order).Select(row => (int[])[.. row, n - 1])],
        SubsetOrder.Gray => n == 0
            ? [[]]
            : [.. Subsets(n - 1, order), .. Subsets(n - 1, order).Reverse().Select(row => (int[])[.. row, n - 1])],
        SubsetOrder.IncludeFirst =>
            n == 0 ? [[]] : Subsets(n - 1, order).SelectMany(row => new[] { [.. row, n - 1], row }),
        SubsetOrder.BySize => Enumerable.Range(0, n + 1).SelectMany(size => Combinations(n, size)),
        _ => Extensions([], n),
    };

    public static IEnumerable<int[]> Combinations(int n, int k) =>
        Rows(k, row => Enumerable.Range(0, n).Where(p => row.All(earlier => earlier < p)));

    public static IEnumerable<int[]> Multisets(int n, int k) =>
        Rows(k, row => Enumerable.Range(0, n).Where(p => row.All(earlier => earlier <= p)));

    public static IEnumerable<int[]> Permutations(int n, int k) => Rows(k, row => Enumerable.Range(0, n).Except(row));

    public static IEnumerable<int[]> Product(params int[] lengths) =>
        Rows(lengths.Length, row => Enumerable.Range(0, lengths[row.Length]));

    public static IEnumerable<int[]> Derangements(int n) =>
        Permutations(n, n).Where(row => row.Index().All(slot => slot.Item != slot.Index));

    /// <summary>Rows of k group numbers, given the group of each item.</summary>
    public static IEnumerable<int[]> Arrangements(int[] groups, int k) =>
        Rows(k, row => groups.Distinct().Order().Where(group => row.Count(group) < groups.Count(group)));

    /// <summary>
    /// The permutations in which each group ascends, and so do the first items of groups of one size.
    /// </summary>
    public static IEnumerable<int[]> Groupings(int[] sizes) => Permutations(sizes.Sum(), sizes.Sum()).Where(row =>
    {
        int[][] groups = [.. sizes.Select((size, i) => row[sizes[..i].Sum()..][..size])];
        return groups.All(Ascends) && groups.GroupBy(group => group.Length, group => group[0]).All(Ascends);

        static bool Ascends(IEnumerable<int> positions) => positions.Order().SequenceEqual(positions);
    });

    public static IEnumerable<int[]> GrowthStrings(int n) =>
        Rows(n, row => Enumerable.Range(0, row.DefaultIfEmpty(-1).Max() + 2));

    private static IEnumerable<int[]> Rows(int length, Func<int[], IEnumerable<int>> next) =>
        length == 0 ? [[]] : Rows(length - 1, next).SelectMany(row => next(row).Select(p => (int[])[.. row, p]));

    private static IEnumerable<int[]> Extensions(int[] row, int n) =>
        Enumerable.Range(0, n)
            .Where(p => row.All(earlier => earlier < p))
            .SelectMany(p => Extensions([.. row, p], n))
            .Prepend(row);
}
