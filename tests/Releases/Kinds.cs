namespace Releases;

/// <summary>Counts the calls that the library makes to a user's code.</summary>
public static class Calls
{
    public static long Count { get; private set; }

    public static T Counted<T>(T result)
    {
        Count++;
        return result;
    }
}

public sealed record Flat(string Name, int Id);

public sealed record Holding<TPart>(TPart Part, int Id);

public sealed class Ranked(int id) : IComparable<Ranked>
{
    public int Id => id;

    public int CompareTo(Ranked other) => Calls.Counted(other.Id.CompareTo(id));

    public override bool Equals(object obj) => Calls.Counted(obj is Ranked other && other.Id == id);

    public override int GetHashCode() => Calls.Counted(id);
}

public sealed class Entity(int id)
{
    public int Id => id;

    public override bool Equals(object obj) => Calls.Counted(obj is Entity other && other.Id == id);

    // No two ids collide, so the order by hash is the same in every run.
    public override int GetHashCode() => Calls.Counted(id * -1_640_531_535);
}

/// <summary>The kinds of element that every operation is asked of. Each is made from an id, and tells it.</summary>
public static class Kinds
{
    public static IEnumerable<Question> Questions() => Scalars().Concat(Composites()).Concat(UsersOwn());

    private static IEnumerable<Question> Scalars() =>
    [
        .. Operations.On("ints", ListSet<int>.Empty, id => id - 99, x => x + 99),
        .. Operations.On("sparse longs", ListSet<long>.Empty, id => (long)id << 33, x => (int)(x >> 33)),
        .. Operations.On("doubles", ListSet<double>.Empty, id => id / -4.0, x => (int)(x * -4)),
        .. Operations.On("strings", ListSet<string>.Empty, Address, IdOfAddress),
        .. Operations.On(
            "strings ignoring case",
            ListSet.Create<string>(StringComparer.OrdinalIgnoreCase),
            id => $"{(id % 2 == 0 ? 'k' : 'K')}{id / 2}",
            x => (2 * int.Parse(x.Substring(1))) + (x[0] == 'k' ? 0 : 1)),
    ];

    private static IEnumerable<Question> Composites() =>
    [
        .. Operations.On("pairs", ListSet<(string, int)>.Empty, id => ($"{id % 7}", id), x => x.Item2),
        .. Operations.On("arrays", ListSet<int[]>.Empty, id => [id % 7, id], x => x[1]),
        .. Operations.On("nested sets", ListSet<ListSet<int>>.Empty, BitsOf, x => x.Sum(bit => 1 << bit)),
        .. Operations.On("records", ListSet<Flat>.Empty, id => new($"{id % 7}", id), x => x.Id),
        .. Operations.On("formula records", ListSet<Term>.Empty, Formula, IdOfFormula),
    ];

    private static IEnumerable<Question> UsersOwn()
    {
        // Two ids are one element, which shows whose copy an operation keeps.
        var byHalves = Comparer<int>.Create((x, y) => Calls.Counted((y / 2).CompareTo(x / 2)));
        Ranked[] shared = [.. Enumerable.Range(0, 20).Select(id => new Ranked(id))];
        return
        [
            .. Operations.On("a comparer", ListSet.Create<int>(byHalves), id => id, x => x),
            .. Operations.On("own order", ListSet<Ranked>.Empty, id => new(id), x => x.Id),
            .. Operations.On(
                "records that share an object", ListSet<Holding<Ranked>>.Empty, id => new(shared[0], id), x => x.Id),
            .. Operations.On(
                "records that share an array", ListSet<Holding<Ranked[]>>.Empty, id => new(shared, id), x => x.Id),
            .. Operations.On(
                "by key", ListSet.Create(ListSet.OrderBy((Entity x) => (0, Address(x.Id)))), id => new(id), x => x.Id),
            .. Operations.On("by hash", ListSet.Create(ListSet.OrderByHash<Entity>()), id => new(id), x => x.Id),
        ];
    }

    public static ListSet<int> BitsOf(int id) => [.. Enumerable.Range(0, 16).Where(bit => ((id >> bit) & 1) == 1)];

    public static string Address(int id) => $"https://example.org/catalogue/{new string('x', id % 80)}/{id}";

    private static int IdOfAddress(string address) => int.Parse(address.Substring(address.LastIndexOf('/') + 1));

    private static Term Formula(int id) => id switch
    {
        0 => new Var("p"),
        _ when id % 2 == 1 => new Not(Formula(id / 2)),
        _ => new And(new Var("q"), Formula((id / 2) - 1)),
    };

    private static int IdOfFormula(Term term) => term switch
    {
        Not not => (2 * IdOfFormula(not.Inner)) + 1,
        And and => 2 * (IdOfFormula(and.Right) + 1),
        _ => 0,
    };
}
