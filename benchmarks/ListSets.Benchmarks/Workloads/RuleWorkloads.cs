using System.Numerics;
using static ListSets.Combinatorics;
using Variants = ListSets.SpanFamily<int, System.Collections.Immutable.ImmutableArray<int>>;

namespace ListSets.Benchmarks;

/// <summary>Families with rules, beside what a user would write without them.</summary>
internal static class RuleWorkloads
{
    private const string Table = "Rules";

    public static IEnumerable<Workload> All() =>
    [
        new(
            Table,
            "counting the winning coalitions of 27 voters",
            Entrant.Ours(Trial.Of(Votes, votes => CoalitionsByRule(votes))),
            Entrant.Peer("a Gray-code loop", Trial.Of(CheckedVotes, votes => CoalitionsByLoop(votes))))
        {
            Headline = true,
        },
        new(Table, "putting 20 exclusions on a product of 30 options", Entrant.Ours(Trial.Of(Product, Exclude))),
        OnVariants("a far page of 50 of those", family => family.Page(family.Count / 70, 50).ToArray()),
        OnVariants("a sample of 100 of those", family => family.Sample(100, new Random(1)).ToArray()),
        OnVariants("1,000,000 of those as spans", family => FamilyWorkloads.Spans(family.Page(1000, 1_000_000))),
        new(Table, "40 invoices in cents that make 5,000.00", Entrant.Ours(Trial.Of(Invoices, all => Payments(all)))),
        new(Table, "a gift draw among 8 couples", Entrant.Ours(Trial.Of(() => GiftDraws()))),
        new(
            Table,
            "10 queens by Prune",
            Entrant.Ours(Trial.Of(() => Queens.ByPrune(10))),
            Entrant.Peer("a recursion by hand", Trial.Of(() => Queens.ByHand(10))),
            Entrant.Reference("A loop on RowWalk", Trial.Of(() => Queens.OnAWalk(10))))
        {
            Pace = Pace.Long,
        },
    ];

    private static Workload OnVariants(string name, Func<Variants, object> work) => new(
        Table,
        name,
        Entrant.Ours(Trial.Of(() => Exclude(Product()), work)),
        Entrant.Peer("the product with no rules", Trial.Of(Product, work)));

    private static Variants Product() =>
        CrossProduct(Enumerable.Range(0, 30).Select(i => Enumerable.Range(0, 3 + (i % 2))));

    private static Variants Exclude(Variants product)
    {
        var random = new Random(1);
        for (int rule = 0; rule < 20; rule++)
        {
            (int first, int x, int y) = (random.Next(30), random.Next(3), random.Next(3));
            product = product.Constrain([first, (first + random.Next(1, 30)) % 30], row => row[0] != x || row[1] != y);
        }
        return product;
    }

    private static int[] Votes() =>
        [29, 29, 29, 29, 27, 27, 14, 13, 12, 12, 12, 12, 12, 10, 10, 10, 7, 7, 7, 7, 7, 4, 4, 4, 4, 4, 3];

    private static int[] CheckedVotes() => CoalitionsByRule(Votes()) == CoalitionsByLoop(Votes())
        ? Votes()
        : throw new InvalidOperationException("The two counts disagree.");

    private static BigInteger CoalitionsByRule(int[] votes) =>
        Subsets(votes).Constrain(0, (sum, vote) => sum + vote, accept: sum => sum >= 255).Count;

    private static long CoalitionsByLoop(int[] votes)
    {
        long winning = 0;
        int sum = 0;
        for (int step = 1; step < 1 << votes.Length; step++)
        {
            int voter = BitOperations.TrailingZeroCount(step);
            sum += (((step ^ (step >> 1)) >> voter) & 1) != 0 ? votes[voter] : -votes[voter];
            winning += sum >= 255 ? 1 : 0;
        }
        return winning;
    }

    private static decimal[] Invoices()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, 40).Select(_ => random.Next(1000, 60_000) / 100m)];
    }

    private static BigInteger Payments(decimal[] invoices) =>
        Subsets(invoices).Constrain(0m, (sum, amount) => sum + amount, sum => sum == 5000, sum => sum > 5000).Count;

    // The state is the next giver, and partners differ only in their lowest bit.
    private static BigInteger GiftDraws() => Derangements(Enumerable.Range(0, 16))
        .Constrain(0, (giver, drawn) => drawn == (giver ^ 1) ? -1 : giver + 1, _ => true, prune: giver => giver < 0)
        .Count;
}
