using System.Diagnostics;

namespace Costs;

/// <summary>A program's first few operations, for which the JIT has compiled nothing yet.</summary>
public static class FirstUse
{
    private const int Launches = 21;

    public static readonly string[] Kinds =
        ["ints", "text", "pairs with text", "records", "struct records", "arrays of ints", "own order", "formulas"];

    /// <summary>Prints the median time of ListSets and of the tree, over many new processes.</summary>
    public static void PrintAgainstTrees()
    {
        Console.WriteLine("| Elements | ListSets | ImmutableSortedSet | Multiple |\n| --- | --- | --- | --- |");
        foreach (string kind in new[] { "ints", "records" })
        {
            (double Ours, double Tree)[] runs = [.. Enumerable.Range(0, Launches).Select(_ => LaunchBoth(kind))];
            double ours = Median(runs.Select(run => run.Ours)), tree = Median(runs.Select(run => run.Tree));
            Console.WriteLine($"| {kind} | {ours / 1e6:F1} ms | {tree / 1e6:F1} ms | {ours / tree:F1}x |");
        }

        static (double, double) LaunchBoth(string kind) =>
            (Launch(Environment.ProcessPath, kind), Launch(Environment.ProcessPath, $"{kind} in a tree"));

        static double Median(IEnumerable<double> times) => times.Order().ElementAt(Launches / 2);
    }

    /// <summary>The nanoseconds that a new process of the program takes for them.</summary>
    public static double Launch(string program, string kind)
    {
        using var worker = new Worker(program, "first use", kind);
        return worker.ReadTime();
    }

    /// <summary>The nanoseconds that they take.</summary>
    public static double Time(string kind)
    {
        long start = Stopwatch.GetTimestamp();
        Choose(kind)();
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds;
    }

    private static Action Choose(string kind) => kind switch
    {
        "ints" => () => Use(id => id),
        "text" => () => Use(id => new string('x', id)),
        "pairs with text" => () => Use(id => ("", id)),
        "records" => () => Use(id => new Flat("", id)),
        "struct records" => () => Use(id => new FlatStruct(id, "")),
        "arrays of ints" => () => Use(id => new[] { id }),
        "own order" => () => Use(id => new Route([id])),
        "ints in a tree" => () => UseATree(id => id, comparer: null),
        "records in a tree" => () => UseATree(id => new Flat("", id), new FlatOrder()),
        _ => () => Use<Term>(id => new And(new Var(0), new Var(id))),
    };

    private static void Use<T>(Func<int, T> make) =>
        _ = ListSet.Create(make(3), make(1), make(2)).Union(ListSet.Create(make(4), make(2))).Add(make(0)).GetHashCode();

    private static void UseATree<T>(Func<int, T> make, IComparer<T> comparer) =>
        _ = ImmutableSortedSet.Create(comparer, make(3), make(1), make(2))
            .Union(ImmutableSortedSet.Create(comparer, make(4), make(2)))
            .Add(make(0))
            .GetHashCode();

    private sealed class FlatOrder : IComparer<Flat>
    {
        public int Compare(Flat x, Flat y) =>
            string.CompareOrdinal(x.Name, y.Name) is not 0 and int sign ? sign : x.Id.CompareTo(y.Id);
    }
}
