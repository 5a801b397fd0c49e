using System.Diagnostics;

namespace Costs;

/// <summary>A program's first few operations, for which the JIT has compiled nothing yet.</summary>
public static class FirstUse
{
    public static readonly string[] Kinds =
        ["ints", "text", "pairs with text", "records", "struct records", "arrays of ints", "own order", "formulas"];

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
        _ => () => Use<Term>(id => new And(new Var(0), new Var(id))),
    };

    private static void Use<T>(Func<int, T> make) =>
        _ = ListSet.Create(make(3), make(1), make(2)).Union(ListSet.Create(make(4), make(2))).Add(make(0)).GetHashCode();
}
