namespace Costs;

/// <summary>Each kind of element, in each shape of data that it can take.</summary>
public static class Grid
{
    private const int LargePart = 1000;

    private static readonly int[] AllSizes = [8, 300, 3000];

    // Elements with a thousand parts each would make the largest size take minutes.
    private static readonly int[] SmallSizes = [8, 300];

    public static IEnumerable<Cell> Cells() =>
        [.. Flats(), .. Composites(), new LateLookAlikes(), new SlowGrowth(), new KeptVersions()];

    private static IEnumerable<Cell> Flats() =>
    [
        .. OfFlat("ints", id => id),
        .. OfFlat("doubles", id => id / 7.0),
        .. OfFlat("pairs of ints", id => (id % 50, id)),
        .. OfFlat("pairs with nulls", id => (id % 50 == 1 ? (int?)null : id % 50, id)),
        .. OfFlat("pairs with text", id => ($"{id % 50}", id)),
        .. OfFlat("records", id => new Flat($"{id % 50}", id)),
        .. OfFlat("unsealed records", id => new OpenFlat($"{id % 50}", id)),
        .. OfFlat("struct records", id => new FlatStruct(id % 50, $"{id}")),
        .. OfFlat("records with nulls", Sparse.Numbered),
        .. OfFlat("objects", id => id % 2 == 0 ? id : (object)$"{id}"),
        .. OfFlat("ints under a comparer", id => id, Comparer<int>.Create((x, y) => y.CompareTo(x))),
        .. OfFlat("classes by key", id => new Entity(id), ListSet.OrderBy((Entity entity) => entity.Id)),
        .. OfFlat("classes by hash", id => new Entity(id), ListSet.OrderByHash<Entity>()),
        new Cell<Square>("classes by hash, colliding", AllSizes, id => new(id), ListSet.OrderByHash<Square>()),
        new Cell<Entity>("classes by hash, all colliding", SmallSizes, id => new(id), UnderOneHash()),
        new ChangingObjects(),
    ];

    private static IEnumerable<Cell> Composites() =>
    [
        .. OfParts("text", parts => "https://example.org/" + string.Concat(parts.Select(Letter))),
        .. OfParts("arrays of ints", parts => parts),
        .. OfParts("arrays of records", parts => Array.ConvertAll(parts, part => new Flat("", part))),
        .. OfParts("immutable arrays of records", parts => parts.Select(part => new Flat("", part)).ToImmutableArray()),
        .. OfParts("settable lines", parts => parts.Select(part => new Line(part)).ToImmutableArray()),
        .. OfParts("lists of records", parts => parts.Select(part => new Flat("", part)).ToList()),
        .. OfParts("lists behind an interface", parts => new Call("f", parts)),
        .. OfParts("own order", parts => new Route(parts)),
        .. OfParts("formulas", parts => Formula(parts)),
        .. OfParts("sets of ints", parts => parts.ToListSet()),
    ];

    private static Cell[] OfFlat<T>(string kind, Func<int, T> make, IComparer<T> comparer = null) =>
    [
        new Cell<T>($"{kind}, random", AllSizes, id => make(Scatter(id)), comparer),
        new Cell<ListSet<T>>($"{kind}, nested sets", AllSizes, id => BitsOf(id).Select(make).ToListSet(comparer)),
    ];

    private static Cell[] OfParts<T>(string kind, Func<int[], T> make)
    {
        var large = new Lazy<object>(() => make([.. Enumerable.Range(0, LargePart)]));
        return
        [
            .. OfFlat(kind, id => make([id % 5, 5 + (id % 11), 16 + id])),
            new Cell<T>($"{kind}, common start", AllSizes, id => make(AfterCommonStart(id))),
            new Cell<T>($"{kind}, one part missing", [100], id => make(AllBut(id))),
            new Cell<PartFirst<T>>($"{kind}, shared part", SmallSizes, id => new((T)large.Value, Scatter(id))),
            new Cell<PartLast<T>>($"{kind}, one large part", SmallSizes, id => new(Scatter(id), (T)large.Value)),
        ];
    }

    private static IComparer<Entity> UnderOneHash() =>
        ListSet.OrderByHash(EqualityComparer<Entity>.Create(Equals, _ => 0));

    private static int Scatter(int id) => (int)(id * 2_654_435_761L % (1 << 30));

    private static char Letter(int part) => (char)('0' + (part % 50_000));

    private static IEnumerable<int> BitsOf(int id) => Enumerable.Range(0, 16).Where(bit => ((id >> bit) & 1) == 1);

    // Of many lengths, so that neighbours in the order differ in length though the rest look alike.
    private static int[] AfterCommonStart(int id) =>
        [.. Enumerable.Range(0, 12), 100 + Scatter(id), .. Enumerable.Range(int.MaxValue - 80, id % 80)];

    private static int[] AllBut(int id) => [.. Enumerable.Range(0, LargePart).Where(part => part != 4 * id)];

    private static Term Formula(ReadOnlySpan<int> parts) => parts is [int only]
        ? new Var(only)
        : new And(Formula(parts[..(parts.Length / 2)]), Formula(parts[(parts.Length / 2)..]));

    // The source generator writes code only for the types that it sees in a set.
    internal static Type[] NamedForTheGenerator =>
    [
        typeof(ListSet<(string, int)>), typeof(ListSet<FlatStruct>), typeof(ListSet<Call>), typeof(ListSet<Term>),
        typeof(ListSet<Flat[]>), typeof(ListSet<ImmutableArray<Flat>>), typeof(ListSet<ImmutableArray<Line>>),
        typeof(ListSet<PartFirst<Flat[]>>), typeof(ListSet<PartFirst<ImmutableArray<Flat>>>),
        typeof(ListSet<PartFirst<List<Flat>>>), typeof(ListSet<PartFirst<Route>>),
        typeof(ListSet<PartLast<ImmutableArray<Line>>>), typeof(ListSet<OpenFlat>), typeof(ListSet<Sparse>),
        typeof(ListSet<(int?, int)>),
    ];
}
