using System.Collections.Immutable;
using static ListSets.Benchmarks.Inputs;

namespace ListSets.Benchmarks;

/// <summary>One edit at a time.</summary>
internal static class EditWorkloads
{
    public static IEnumerable<Workload> All() =>
    [
        Row("Add loop, 1,000 ints", AddLoop(1000, Int)).AsDetail(),
        Row("Add loop, 100,000 ints", AddLoop(Large, Int)),
        Row("Add loop, 1,000 strings", AddLoop(1000, Text)).AsDetail(),
        Row("Add loop, 100,000 strings", AddLoop(Large, Text)),
        Row("Remove loop, 1,000 ints", RemoveLoop(1000, Int)).AsDetail(),
        Row("Remove loop, 100,000 ints", RemoveLoop(Large, Int)).AsDetail(),
        Row("one Add to 100,000 ints", OneAdd()).AsDetail(),
        Row("removing the least until empty, 1,000 ints", Drain(1000)).AsDetail(),
        Row("removing the least until empty, 100,000 ints", Drain(Large)),
        Row("builder loop, 1,000 ints", BuilderLoop(1000, asksFirst: false)).AsDetail(),
        Row("builder loop, 100,000 ints", BuilderLoop(Large, asksFirst: false)),
        Row("builder loop with Contains, 100,000 ints", BuilderLoop(Large, asksFirst: true)).AsDetail(),
        Row("Add loop that keeps every version, 100,000 ints", KeepVersions()) with { ShowsLiveMemory = true },
        Row("keeping and reading 1,000 versions of 100,000 ints", ReadVersions()) with { ShowsLiveMemory = true },
    ];

    private static Workload Row(string name, Entrant[] entrants) => new("Single edits", name, entrants);

    private static Entrant[] Both<T>(Func<Func<T[], IImmutableSet<T>>, Trial> trialWith) =>
    [
        Entrant.Ours(trialWith(items => items.ToListSet())),
        Entrant.Tree(trialWith(items => items.ToImmutableSortedSet(Order<T>()))),
        Entrant.Hashed(trialWith(items => items.ToImmutableHashSet())),
    ];

    private static T[][] Batches<T>(int n, Func<Random, T> value) => [.. Distinct(Large, value).Chunk(n)];

    private static Entrant[] AddLoop<T>(int n, Func<Random, T> value) => Both<T>(create => Trial.Rotating(
        () => Batches(n, value),
        items => items.Aggregate(create([]), (set, item) => set.Add(item))));

    private static Entrant[] RemoveLoop<T>(int n, Func<Random, T> value) => Both<T>(create => Trial.Rotating(
        () => Batches(n, value).Select(items => (Items: items, Set: create(items))),
        input => input.Items.Aggregate(input.Set, (set, item) => set.Remove(item))));

    private static Entrant[] OneAdd() => Both<int>(create =>
    {
        return Trial.Rotating(Inputs, input => input.Set.Add(input.Absent));

        IEnumerable<(IImmutableSet<int> Set, int Absent)> Inputs()
        {
            int[] members = Distinct(Large, Int);
            IImmutableSet<int> set = create(members);
            return members.Select(member => (set, ~member));
        }
    });

    private static Entrant[] KeepVersions() => Both<int>(create => Trial.Of(() => Distinct(Large, Int), items =>
    {
        IImmutableSet<int> set = create([]);
        return Array.ConvertAll(items, item => set = set.Add(item));
    }));

    private static Entrant[] ReadVersions() =>
    [
        Entrant.Ours(ReadVersions(items => items.ToListSet(), (set, item) => set.Add(item), Sum)),
        Entrant.Tree(ReadVersions(items => items.ToImmutableSortedSet(), (set, item) => set.Add(item), Sum)),
        Entrant.Hashed(ReadVersions(items => items.ToImmutableHashSet(), (set, item) => set.Add(item), Sum)),
    ];

    private static Trial ReadVersions<TSet>(Func<int[], TSet> make, Func<TSet, int, TSet> add, Func<TSet, long> read) =>
        Trial.Of(() => (Set: make(Distinct(Large, Int)), Added: Distinct(1000, Int)), input =>
        {
            TSet set = input.Set;
            TSet[] versions = Array.ConvertAll(input.Added, item => set = add(set, item));
            return (versions, versions.Sum(read));
        });

    private static long Sum(ListSet<int> set)
    {
        long sum = 0;
        foreach (int item in set)
            sum += item;
        return sum;
    }

    private static long Sum(ImmutableSortedSet<int> set)
    {
        long sum = 0;
        foreach (int item in set)
            sum += item;
        return sum;
    }

    private static long Sum(ImmutableHashSet<int> set)
    {
        long sum = 0;
        foreach (int item in set)
            sum += item;
        return sum;
    }

    private static Entrant[] Drain(int n) =>
    [
        Entrant.Ours(Drain(n, items => items.ToListSet(), set => set.Remove(set.Min))),
        Entrant.Tree(Drain(n, items => items.ToImmutableSortedSet(), set => set.Remove(set.Min))),
    ];

    private static Trial Drain<TSet>(int n, Func<int[], TSet> create, Func<TSet, TSet> removeLeast) => Trial.Of(
        () => create(Distinct(n, Int)),
        full => Enumerable.Range(0, n).Aggregate(full, (set, _) => removeLeast(set)));

    private static Entrant[] BuilderLoop(int n, bool asksFirst) =>
    [
        Entrant.Ours(Fill(n, () => ListSet.CreateBuilder<int>(), builder => builder.ToImmutable(), asksFirst)),
        Entrant.Tree(Fill(n, ImmutableSortedSet.CreateBuilder<int>, builder => builder.ToImmutable(), asksFirst)),
        Entrant.Hashed(Fill(n, ImmutableHashSet.CreateBuilder<int>, builder => builder.ToImmutable(), asksFirst)),
    ];

    private static Trial Fill<TBuilder>(int n, Func<TBuilder> create, Func<TBuilder, object> finish, bool asksFirst)
        where TBuilder : ISet<int> => Trial.Rotating(() => Batches(n, Int), items =>
        {
            TBuilder builder = create();
            foreach (int item in items)
            {
                if (!asksFirst || !builder.Contains(item))
                    builder.Add(item);
            }
            return finish(builder);
        });
}
