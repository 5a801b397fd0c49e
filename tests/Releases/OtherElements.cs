using System.Collections.ObjectModel;
using System.Numerics;

namespace Releases;

public abstract record Term;

public sealed record Var(string Name) : Term;

public record Not(Term Inner) : Term;

public sealed record And(Term Left, Term Right) : Term;

public interface IShape;

public sealed record Circle(int Radius, string Name) : IShape;

public readonly record struct Dot(int X) : IShape;

public sealed record Group(IShape First, IShape Second) : IShape;

public record Visit(int Id)
{
    public string Note { get; set; }
}

public sealed record MaybeItems(ImmutableArray<int>? Items, int Id);

public record Basket(int Id, HashSet<int> Items);

public sealed partial record Link(int Value, Link Next);

/// <summary>Its CompareTo takes an int, which does not take it.</summary>
public sealed class Score(int points) : IComparable
{
    public int Points => points;

    public int CompareTo(object obj) => points - (obj is int number ? number : ((Score)obj).Points);
}

/// <summary>The element types that are no cell of the grid.</summary>
public static class OtherElements
{
    private static readonly object[] Samples = [1, 1L, "a", DayOfWeek.Monday, DateTimeKind.Utc, 1.0, 1m, 'a', true];

    public static void Print()
    {
        PrintBuiltIn();
        PrintNewerBuiltIn();
        PrintRecords();
        PrintKeptArray();
    }

    private static void PrintBuiltIn()
    {
        Elements.Print("int", ListSet<int>.Empty, (id, _) => id - 9);
        Elements.Print("long", ListSet<long>.Empty, (id, _) => ((long)id << 32) | (uint)id);
        Elements.Print("double", ListSet<double>.Empty, (id, name) => Sign(name) * (id == 1 ? double.NaN : id));
        Elements.Print("decimal", ListSet<decimal>.Empty, (id, name) => id + (name == "a" ? 0.5m : 0.500m));
        Elements.Print("BigInteger", ListSet<BigInteger>.Empty, (id, _) => BigInteger.Pow(-9, 20 * id));
        Elements.Print("enum", ListSet<DayOfWeek?>.Empty, (id, _) => id == 5 ? null : (DayOfWeek)id);
        Elements.Print("string", ListSet<string>.Empty, (id, name) => id == 5 ? null : $"{name}\0{id}");
        Elements.Print("long text", ListSet<string>.Empty, (id, name) => $"{id}{new string('x', 300)}{name}");
        Elements.Print(
            "text ignoring case",
            ListSet.Create<string>(StringComparer.OrdinalIgnoreCase),
            (id, name) => $"{id}{(name == "a" ? "é\U00010428x" : "É\U00010400X")}");
        Elements.Print("pair", ListSet<(string, double)>.Empty, (id, name) => (name, id));
        Elements.Print("Tuple", ListSet<Tuple<int, string>>.Empty, Tuple.Create);
        Elements.Print("KeyValuePair", ListSet<KeyValuePair<int, string>>.Empty, (id, name) => new(id, name));
        Elements.Print("array", ListSet<string[]>.Empty, (id, name) => [$"{id}", name]);
        Elements.Print("nullable pair", ListSet<(int, string)?>.Empty, (id, name) => id == 5 ? null : (id, name));
        Answers.Print("anonymous", () => ListSet.Create(new { Id = 1, Name = "a" }, new { Id = 1, Name = "b" }).Count);
        Answers.Print("graph", () => PartialFunction.Create([1, 2, 3], ["a", "a", "b"]).Graph());
        Elements.Print("ImmutableArray", ListSet<ImmutableArray<int>>.Empty, (id, _) => id == 5 ? default : [id, 1]);
        Elements.Print("set", ListSet<ListSet<string>>.Empty, (id, name) => [name, $"{id}"]);
        Elements.Print("boxed int", ListSet<object>.Empty, (id, _) => id);
        Elements.Print("boxed array", ListSet<object>.Empty, (id, name) => name == "a" ? new[] { id } : [id, 0]);
        Elements.Print("Complex", ListSet<Complex>.Empty, (id, name) => new(id / 5, Sign(name) * (id % 5)));
        Elements.Print("Vector3", ListSet<Vector3>.Empty, (id, name) => new(Sign(name), id / 5, id % 5));
        Elements.Print("Point", ListSet<System.Drawing.Point>.Empty, (id, name) => new(id, Sign(name)));
        Elements.Print("Type", ListSet<Type>.Empty, (id, _) => Samples[id % Samples.Length].GetType());
        Elements.Print("enums", ListSet<Enum>.Empty, (id, name) => name == "a" ? (DayOfWeek)id : (DateTimeKind)id);
        Elements.Print("mixed", ListSet<object>.Empty, (id, _) => Samples[id % Samples.Length]);
        Answers.Print("scores, sought by an int", () => ListSet.Create<object>(new Score(9), new Score(2)).IndexOf(9));
        Elements.Print("List", ListSet<List<string>>.Empty, (id, name) => [$"{id}", name]);
        Elements.Print(
            "any list", ListSet<IReadOnlyList<int>>.Empty, (id, name) => name == "a" ? [id] : new List<int> { id });

        static int Sign(string name) => name == "a" ? 1 : -1;
    }

    private static void PrintNewerBuiltIn()
    {
#if NET
        Print(id => DateOnly.FromDayNumber(id));
        Print(id => new TimeOnly(id));
        Print(id => (Half)id);
        Print(id => (Int128)id << 70);
        Print(id => (UInt128)id << 70);
        Print(id => new System.Text.Rune(id));

        static void Print<T>(Func<int, T> make)
        {
            string label = $"newer {typeof(T).Name}";
            Elements.Print(label, ListSet<T>.Empty, (id, _) => make(id));
            Answers.Print($"{label} beside an int", () => ListSet.Create<object>(1, make(1)).Count);
        }
#endif
    }

    private static void PrintRecords()
    {
        Elements.Print("formula", ListSet<Term>.Empty, Formula);
        Elements.Print("boxed formula", ListSet<object>.Empty, Formula);
        Elements.Print("interface", ListSet<IShape>.Empty, (id, name) => (id % 3) switch
        {
            0 => new Circle(id, name),
            1 => new Dot(id),
            _ => new Group(new Dot(id), new Circle(0, name)),
        });
        Elements.Print("settable", ListSet<Visit>.Empty, (id, name) => new(id) { Note = name });
        Elements.Print(
            "two kinds of nothing",
            ListSet<MaybeItems>.Empty,
            (id, name) => new(name == "a" ? null : default(ImmutableArray<int>), id));
        Elements.Print(
            "nothing behind object",
            ListSet<(object, int)>.Empty,
            (id, name) => (name == "a" ? null : default(ImmutableArray<int>), id));
#pragma warning disable LSET002
        Elements.Print("unordered field left null", ListSet<Basket>.Empty, (id, _) => new(id, null));
#pragma warning restore LSET002

        Link tail = Enumerable.Range(0, 200_000).Aggregate((Link)null, (next, value) => new(value, next));
        Answers.Print("shared tail", () => ListSet.Create(new Link(1, tail), new(1, tail), new(2, tail)).Count);
    }

    private static Term Formula(int id, string name) => (id % 3) switch
    {
        0 => new Var($"{name}{id}"),
        1 => new Not(Formula(id - 1, name)),
        _ => new And(Formula(id / 2, name), Formula(id - 1, "a")),
    };

    private static void PrintKeptArray()
    {
        Print("set", source => source.ToListSet());
        Print("family", source => Combinatorics.Combinations(source, 3).Select(row => row.Sum()));

        static void Print(string label, Func<ArrayKeeper, IEnumerable<int>> make) =>
            Answers.Print($"kept array {label}", () =>
            {
                var source = new ArrayKeeper();
                IEnumerable<int> made = make(source);
                Array.Clear(source.Kept, 0, source.Kept.Length);
                return Answers.Digest(made);
            });
    }

    /// <summary>A collection of 1, 2 and 3 that remembers the array that it was copied to.</summary>
    private sealed class ArrayKeeper() : Collection<int>([1, 2, 3]), ICollection<int>
    {
        public int[] Kept { get; private set; }

        void ICollection<int>.CopyTo(int[] array, int arrayIndex) => CopyTo(Kept = array, arrayIndex);
    }
}
