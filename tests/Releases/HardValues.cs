namespace Releases;

public record struct Dag(int Value, Dag[] Kids);

public sealed record Twig(Twig Left, Twig Right);

public sealed record Folder(string Name, List<Folder> Children);

public interface ICounter
{
    int Hits { get; set; }
}

public record struct Counter(int Id, int Hits) : ICounter;

/// <summary>
/// Values that are deep, share parts or look alike. A fault here can end the process, or never end. So each question is
/// printed before it is asked.
/// </summary>
public static class HardValues
{
    private const int Depth = 100_000;
    private const int SharedLevels = 40;

    // Every answer comes at once or takes days, so no machine is near this.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static readonly (string Name, Func<object> Answer)[] Questions =
    [
#if NET
        // Mono on Linux never says that the stack is nearly full.
        .. Deep("pairs on the left", inner => (inner, 0)),
        .. Deep("pairs on the right", inner => (0, inner)),
        .. Deep("Tuples", Tuple.Create),
        .. Deep("arrays", inner => new[] { inner }),
        .. Deep("sets", inner => ListSet.Create(Comparer<object>.Default, inner)),
        .. Deep("records", inner => new Box<object>(inner)),
        ("a cycle of records, hashed", () => HasHash(ListSet.Create(Cycle()))),
#endif
        ("shared struct records, sorted", () => CountOfTwoOver(Doubled(default(Dag), dag => new(0, [dag, dag])))),
        ("shared records, sorted", () => CountOfTwoOver(Doubled((Twig)null, twig => new(twig, twig)))),
        ("shared arrays, sorted", () => CountOfTwoOver(Doubled<object[]>([], array => [array, array]))),
        ("shared sets, hashed", () => HasHash(SharedSets())),
        ("shared sets, as text", () => SharedSets().ToString().Length < 10_000),
        ("alike subsets", () => AskedOften(4096, Kinds.BitsOf)),
        ("alike sets", () => AskedOften(300, id => Enumerable.Range(0, 300).ToListSet().Remove(id))),
        ("alike addresses", () => AskedOften(2000, Kinds.Address)),
        ("alike long texts", () => AskedOften(300, id => $"{new string('x', 2000)}{id}")),
        ("alike hashes", () => AskedOften(2000, id => ((long)id << 32) | (uint)id)),
        ("a boxed record that changes", FindsAChangedBox),
    ];

    public static void Print()
    {
        foreach ((string name, Func<object> answer) in Questions)
        {
            Console.Write($"{name}: ");
            var asker = new Thread(() => Console.WriteLine(Answers.AnswerOrFailure(answer)), maxStackSize: 1 << 20);
            asker.Start();
            if (!asker.Join(Patience))
                Environment.FailFast($"There is no answer to \"{name}\".");
        }
    }

    private static (string, Func<object>)[] Deep(string kind, Func<object, object> wrap)
    {
        ListSet<object> numbers = [.. Enumerable.Range(0, 16).Cast<object>()];
        return
        [
            ($"deep {kind}, sorted", () => ListSet.Create<object>(Chain(), Chain()).Count),
            ($"deep {kind}, hashed", () => HasHash(ListSet.Create<object>(Tuple.Create(0, Chain())))),
            ($"deep {kind}, sought", () => Enumerable.Repeat(Chain(), 200).Count(numbers.Contains)),
        ];

        object Chain() => Enumerable.Range(0, Depth).Aggregate((object)0, (inner, _) => wrap(inner));
    }

    private static bool HasHash(object value) => value.GetHashCode() == value.GetHashCode();

    private static Folder Cycle()
    {
        var root = new Folder("root", []);
        root.Children.Add(root);
        return root;
    }

    private static T Doubled<T>(T leaf, Func<T, T> twice) =>
        Enumerable.Range(0, SharedLevels).Aggregate(leaf, (inner, _) => twice(inner));

    private static int CountOfTwoOver<T>(T shared) => ListSet.Create((shared, "b"), (shared, "a")).Count;

    private static ListSet<object> SharedSets() =>
        Doubled(ListSet<object>.Empty, set => [ListSet.Create<object>(set, 0), ListSet.Create<object>(set, 1)]);

    private static string AskedOften<T>(int count, Func<int, T> make)
    {
        T[] values = [.. Enumerable.Range(0, count).Select(make)];
        ListSet<T> set = [.. Enumerable.Range(0, count).Where(id => id % 3 > 0).Select(make)];
        return Answers.Digest(values.Concat(values).Select(value => set.Contains(value) ? 1 : 0));
    }

    private static object FindsAChangedBox()
    {
        ListSet<ICounter> counters = [.. Enumerable.Range(0, 50).Select(id => (ICounter)new Counter(id, 0))];
        int found = Enumerable.Range(0, 200).Count(_ => counters.Contains(counters[5]));
        counters[5].Hits++;
        return (found, counters.Contains(counters[5]));
    }
}
