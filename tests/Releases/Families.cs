using System.Collections;
using System.Numerics;

namespace Releases;

/// <summary>Ranks and seeded samples, which users store.</summary>
public static class Families
{
    private static readonly SubsetOrder[] AllOrders =
        [.. Enumerable.Range(0, Enum.GetNames(typeof(SubsetOrder)).Length).Select(value => (SubsetOrder)value)];

    public static void Print()
    {
        ListSet<int> set = [.. Enumerable.Range(0, 12)];
        int[] repeats = [.. set.Select(i => i * i % 7)];
        foreach (SubsetOrder order in AllOrders)
            Print($"PowerSet {order}", set.PowerSet(order));
        Print("AllSubsets", set.AllSubsets());
        Print("AllSets", set.AllSets(2, 6));
        Print("Partitions", set.Partitions());
        Print("Partitions into 4", set.Partitions(4));
        Print("Combinations", Combinatorics.Combinations(set, 5));
        Print("CombinationsWithRepetition", Combinatorics.CombinationsWithRepetition(set, 5));
        Print("Permutations", Combinatorics.Permutations(set));
        Print("DistinctPermutations", Combinatorics.DistinctPermutations(repeats));
        Print("CartesianPower", Combinatorics.CartesianPower(set, 30));
        Print("CrossProduct", Combinatorics.CrossProduct(set, "abc"));
        Print("Derangements", Combinatorics.Derangements(set));
        Print("DistinctCombinations", Combinatorics.DistinctCombinations(repeats, 5));
        Print("PartitionsIntoBlocksOf", set.PartitionsIntoBlocksOf(3));
        Answers.Print("InRandomOrder", () => Show(set.PowerSet().InRandomOrder(new Random(1)).Take(5)));
        Print("Groupings", Combinatorics.Groupings(set, [4, 3, 3, 2]));
        Print("AllSubsets in a range", set.AllSubsets(2, 6));
        Print("CrossProduct of four", Combinatorics.CrossProduct(set, "abc", set, "de"));
        Print("Subsets of a list", Combinatorics.Subsets(repeats, 2, 6));
        Print("DistinctSubsets", Combinatorics.DistinctSubsets(repeats));
        Print("a rule with a state", set.AllSubsets().Constrain(0m, (sum, i) => sum + i, sum => sum % 3 == 0));
        Print("a rule on slots", Combinatorics.Derangements(set).Constrain([3, 1], row => row[0] > row[1]));
        Answers.Print("Prune", () => Show(set.AllSubsets().Page(9, 50).Prune(row => row.Length > 6)));
        Answers.Print("Minimal", () => Show(set.AllSets(4, 5).Skip(400).ToListSet().Minimal().Reverse().Take(5)));
    }

    private static void Print<TRow>(string name, Family<TRow> family)
    {
        BigInteger third = family.Count / 3;
        Answers.Print($"{name} count", () => family.Count);
        Answers.Print($"{name} start", () => Show(family.Take(5)));
        Answers.Print($"{name} by rank", () => Show(family.Slice(third, 3)));
        Answers.Print($"{name} sample", () => Show(family.Sample(4, new Random(1))));
        Answers.Print($"{name} ranks", () => Show(family.Sample(4, new Random(2)).Select(family.RankOf)));
    }

    private static string Show(object value) =>
        value is IEnumerable parts ? $"[{string.Join(" ", parts.Cast<object>().Select(Show))}]" : value.ToString();
}
