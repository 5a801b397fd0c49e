using System.Collections;
using System.Security.Cryptography;
using System.Text;
using static ListSets.Combinatorics;

namespace ListSets.Tests;

/// <summary>Users store ranks and seeds, so every order and seeded sample must stay as it was released.</summary>
public class ReleasedOrderTests
{
    [Fact]
    public void Version10()
    {
        IEnumerable<string> lines = Version10Families(9).Concat(Version10Families(90));
        Assert.Equal(Recorded("orders-1.0.txt"), lines);
    }

    [Fact]
    public void Version11()
    {
        IEnumerable<string> lines = Version11Families(9).Concat(Version11Families(90));
        Assert.Equal(Recorded("orders-1.1.txt"), lines);
    }

    [Fact]
    public void Version14()
    {
        IEnumerable<string> lines = Version14Families(9).Concat(Version14Families(90));
        Assert.Equal(Recorded("orders-1.4.txt"), lines);
    }

    [Fact]
    public void Version15()
    {
        IEnumerable<string> lines = Version15Families(9).Concat(Version15Families(90));
        Assert.Equal(Recorded("orders-1.5.txt"), lines);
    }

    [Fact]
    public void Version20()
    {
        IEnumerable<string> lines = Version20Families(9).Concat(Version20Families(90));
        Assert.Equal(Recorded("orders-2.0.txt"), lines);
    }

    private static string[] Recorded(string file) =>
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Combinatorics", file));

    private static IEnumerable<string> Version10Families(int n)
    {
        ListSet<int> set = Probe.Range(n);
        return
        [
            .. Enum.GetValues<SubsetOrder>().Select(order => Fingerprint(set.PowerSet(order))),
            Fingerprint(set.AllSubsets()),
            Fingerprint(set.AllNonEmptySubsets()),
            Fingerprint(set.AllSets(n / 2)),
            Fingerprint(set.AllSets(2, n / 2)),
            Fingerprint(set.Partitions()),
            Fingerprint(set.Partitions(4)),
            Fingerprint(Combinations(set, 3)),
            Fingerprint(CombinationsWithRepetition(set, n / 2)),
            Fingerprint(Permutations(set.Skip(2))),
            Fingerprint(Permutations(set, n / 2)),
            Fingerprint(DistinctPermutations(set.Select(i => i * i % 7))),
            Fingerprint(CartesianPower(set, n / 2)),
            Fingerprint(CrossProduct(set.Select(i => Enumerable.Range(i, 1 + (i % 3))))),
            Fingerprint(CrossProduct(set, "abc")),
            Fingerprint(CrossProduct(set, "abc", set)),
        ];
    }

    private static IEnumerable<string> Version11Families(int n)
    {
        ListSet<int> set = Probe.Range(n);
        return
        [
            Fingerprint(Derangements(set)),
            Fingerprint(DistinctCombinations(set.Select(i => i % 7), n / 2)),
            Fingerprint(DistinctPermutations(set.Select(i => i * i % 7), n / 2)),
            Fingerprint(set.PartitionsIntoBlocksOf(3)),
        ];
    }

    private static IEnumerable<string> Version14Families(int n)
    {
        ListSet<int> set = Probe.Range(n);
        return
        [
            Fingerprint(Groupings(set, 2)),
            Fingerprint(Groupings(set, [2, 2, n - 5, 1])),
            Fingerprint(set.AllSubsets(2, n / 2)),
            Fingerprint(CrossProduct(set, "abc", set, "de")),
        ];
    }

    private static IEnumerable<string> Version15Families(int n)
    {
        ListSet<int> set = Probe.Range(n);
        return
        [
            Fingerprint(Subsets(set.Select(i => i % 7))),
            Fingerprint(Subsets(set.Select(i => i % 7), 2, n / 2)),
            Fingerprint(DistinctSubsets(set.Select(i => i % 7))),
            Fingerprint(set.AllNonEmptySubsets().Constrain(0, (sum, i) => (sum + i) % 5, sum => sum == 0)),
            Fingerprint(CartesianPower(Probe.Range(3), n).Constrain([n - 1, 1], row => row[0] > row[1])),
            Fingerprint(Derangements(set.Take(12)).Constrain([0, 1], row => row[0] != row[1] + 1)),
        ];
    }

    private static IEnumerable<string> Version20Families(int n)
    {
        ListSet<int> set = Probe.Range(n);
        return
        [
            Fingerprint(set.AllSubsets().Exclude([1, 2]).Exclude([3], unless: [0, n - 1])),
            Fingerprint(CartesianPower(Probe.Range(3), n).Containing(2)),
            Fingerprint(set.AllSets(1) | set.AllSets(3)),
            Fingerprint(set.AllSubsets(2, n / 2) & set.AllSubsets().Containing(4)),
            Fingerprint(Permutations(set.Take(8)) - Derangements(set.Take(8))),
        ];
    }

    /// <summary>The count; digests of a walk, of rows by rank and of samples; and the start of a sampled row.</summary>
    private static string Fingerprint<TRow>(Family<TRow> family)
    {
        string walked = Digest(family.Take(5000));
        string indexed = Digest(Enumerable.Range(0, 20).Select(step => family[family.Count * step / 20]));
        string sampled = Digest(family.Sample(20, new Random(1)).Concat(family.Slice(3, 20).Sample(20, new Random(2))));
        string row = string.Concat(Show(family.Sample(1, new Random(3)).Single()).Take(40));
        return $"{family}: {family.Count} {walked} {indexed} {sampled} {row}|";
    }

    private static string Digest<TRow>(IEnumerable<TRow> rows)
    {
        byte[] text = Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(row => Show(row))));
        return Convert.ToHexString(SHA256.HashData(text))[..12];
    }

    private static string Show(object row) =>
        row is IEnumerable parts ? $"[{string.Join(' ', parts.Cast<object>().Select(Show))}]" : row.ToString();
}
