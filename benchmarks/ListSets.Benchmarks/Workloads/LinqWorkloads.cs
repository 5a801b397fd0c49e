using MoreLinq.Extensions;
using static ListSets.Combinatorics;

namespace ListSets.Benchmarks;

internal sealed record Parcel(int Weight, int Shelf);

/// <summary>Filtering the subsets of 14 items by a LINQ query on each, written alike for both libraries.</summary>
internal static class LinqWorkloads
{
    private const int Limit = 60;

    public static IEnumerable<Workload> All()
    {
        ListSet<int> numbers = [.. Enumerable.Range(1, 14)];
        ListSet<Parcel> parcels = numbers.Image(number => new Parcel(number, number % 9));
        return
        [
            Row(
                "Sum(x => ...)",
                () => parcels.PowerSet().Count(row => row.Sum(x => x.Weight) <= Limit),
                () => parcels.Subsets().Count(row => row.Sum(x => x.Weight) <= Limit)),
            Row(
                "foreach",
                () => parcels.PowerSet().Count(row => WeightOf(row) <= Limit),
                () => parcels.Subsets().Count(row => WeightOf(row) <= Limit)),
            Row(
                "Count",
                () => parcels.PowerSet().Count(row => row.Count == 7),
                () => parcels.Subsets().Count(row => row.Count == 7)).AsDetail(),
            Row(
                "All",
                () => parcels.PowerSet().Count(row => row.All(x => x.Weight != 13)),
                () => parcels.Subsets().Count(row => row.All(x => x.Weight != 13))),
            Row(
                "Sum()",
                () => numbers.PowerSet().Count(row => row.Sum() <= Limit),
                () => numbers.Subsets().Count(row => row.Sum() <= Limit)),
            Row(
                "Select(...).Distinct()",
                () => parcels.PowerSet().Count(row => row.Select(x => x.Shelf).Distinct().Count() == row.Count),
                () => parcels.Subsets().Count(row => row.Select(x => x.Shelf).Distinct().Count() == row.Count)),
            Row(
                "Sum() of Combinations",
                () => Combinations(numbers, 7).Count(row => row.Sum() <= Limit),
                () => numbers.Subsets(7).Count(row => row.Sum() <= Limit)),
            Row(
                "a loop over its span, against Sum()",
                () => LightSpans(numbers),
                () => numbers.Subsets().Count(row => row.Sum() <= Limit)),
        ];
    }

    private static Workload Row(string query, TimedCode ours, TimedCode moreLinq) => new(
        "LINQ on each subset of 14 items",
        $"for each row, {query}",
        Entrant.Ours(Trial.Of(ours)),
        Entrant.Peer("MoreLINQ", Trial.Of(moreLinq)))
    { Pace = Pace.Long };

    private static int LightSpans(ListSet<int> numbers)
    {
        int light = 0;
        foreach (ReadOnlySpan<int> row in numbers.PowerSet().Spans())
        {
            int sum = 0;
            foreach (int number in row)
                sum += number;
            light += sum <= Limit ? 1 : 0;
        }
        return light;
    }

    private static int WeightOf(ListSet<Parcel> row)
    {
        int weight = 0;
        foreach (Parcel parcel in row)
            weight += parcel.Weight;
        return weight;
    }

    private static int WeightOf(IList<Parcel> row)
    {
        int weight = 0;
        foreach (Parcel parcel in row)
            weight += parcel.Weight;
        return weight;
    }
}
