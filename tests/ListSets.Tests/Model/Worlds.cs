namespace ListSets.Tests;

/// <summary>One kind of element under one kind of order. Each element holds a thing and a tag.</summary>
/// <param name="Comparer">The order of the sets, or null for the default.</param>
/// <param name="NewThing">Makes a thing.</param>
/// <param name="Wrap">Makes an element.</param>
/// <param name="ThingIn">Finds an element's thing.</param>
/// <param name="Tags">How many tags there are. With several, unequal elements hold equal things.</param>
/// <param name="Hashing">What part an order by hash plays.</param>
internal sealed record World<T>(
    IComparer<T> Comparer,
    Func<Thing> NewThing,
    Func<Thing, int, T> Wrap,
    Func<T, Thing> ThingIn,
    int Tags,
    HashUse Hashing)
{
    /// <summary>Whether the elements hold only the numbers of their things.</summary>
    public bool IsByNumber { get; init; }
}

internal enum HashUse
{
    None,
    OfElements,
    OfParts,
}

/// <summary>Each kind of order, crossed with each way to nest a value in an element.</summary>
internal static class Worlds
{
    public static readonly string[] Orders =
        ["default", "outside state", "key", "marked", "passed equality", "outside equality", "fresh key by hash"];

    public static readonly string[] Nestings = ["bare", "tuple", "record", "array", "inner set", "object"];

    public static void Run(string order, string nesting, int seed)
    {
        var registry = new Registry();
        IComparer<Thing> byValue = ListSet.OrderBy((Thing thing) => thing.Value);
        switch (order)
        {
            case "default":
                Nest(OfThings<ComparableThing>(null, HashUse.None), nesting, seed);
                break;
            case "outside state":
                Nest(OfNumbers(Comparer<int>.Create(CompareNumbers), HashUse.None), nesting, seed);
                break;
            case "key":
                Nest(OfThings<PlainThing>(byValue, HashUse.None), nesting, seed);
                break;
            case "marked":
                Nest(OfThings<HashedThing>(null, HashUse.OfElements), nesting, seed);
                break;
            case "passed equality":
                Nest(OfThings(ByHash((PlainThing thing) => thing.Value), HashUse.OfElements), nesting, seed);
                break;
            case "outside equality":
                Nest(OfNumbers(ByHash((int number) => registry[number].Value), HashUse.OfParts), nesting, seed);
                break;
            default:
                Nest(OfThings(ListSet.OrderBy<PlainThing, (HashedThing, int)>(FreshKey), HashUse.OfParts), nesting, seed);
                break;
        }

        int CompareNumbers(int x, int y) => registry[x].Value.CompareTo(registry[y].Value);

        World<int> OfNumbers(IComparer<int> comparer, HashUse hashing) =>
            new(comparer, () => new PlainThing(), (thing, _) => registry.Add(thing), i => registry[i], 1, hashing)
            {
                IsByNumber = true,
            };
    }

    private static (HashedThing, int) FreshKey(PlainThing thing) => (new() { Value = thing.Value }, 0);

    private static IComparer<T> ByHash<T>(Func<T, int> valueOf) => ListSet.OrderByHash(
        EqualityComparer<T>.Create((x, y) => valueOf(x) == valueOf(y), x => Thing.WeakHash(valueOf(x))));

    private static World<T> OfThings<T>(IComparer<T> comparer, HashUse hashing)
        where T : Thing, new() => new(comparer, () => new T(), (thing, _) => (T)thing, thing => thing, 1, hashing);

    private static void Nest<TPart>(World<TPart> bare, string nesting, int seed)
    {
        switch (nesting)
        {
            case "bare":
                new SetUser<TPart>(bare, seed).Run();
                break;
            case "tuple":
                RunAs((part, tag) => (part, tag), pair => pair);
                break;
            case "record":
                RunAs((part, tag) => new Tagged<TPart>(part, tag), tagged => (tagged.Part, tagged.Tag));
                break;
            case "array":
                RunAs((part, tag) => Enumerable.Repeat(part, tag + 1).ToArray(), array => (array[0], array.Length - 1));
                break;
            case "inner set":
                RunAs(
                    (part, tag) => (ListSet.Create(bare.Comparer, part), tag),
                    pair => (pair.Item1.Min, pair.tag),
                    carriesOrder: true);
                break;
            default:
                RunAs((part, tag) => (object)(part, tag), boxed => ((TPart, int))boxed);
                break;
        }

        void RunAs<T>(Func<TPart, int, T> wrap, Func<T, (TPart Part, int Tag)> open, bool carriesOrder = false)
        {
            var world = new World<T>(
                bare.Comparer is null || carriesOrder ? null : ThenByTag(bare.Comparer, open),
                bare.NewThing,
                (thing, tag) => wrap(bare.Wrap(thing, 0), tag),
                element => bare.ThingIn(open(element).Part),
                Tags: 3,
                bare.Hashing == HashUse.None ? HashUse.None : HashUse.OfParts)
            {
                IsByNumber = bare.IsByNumber,
            };
            new SetUser<T>(world, seed).Run();
        }
    }

    private static Comparer<T> ThenByTag<T, TPart>(IComparer<TPart> parts, Func<T, (TPart Part, int Tag)> open) =>
        Comparer<T>.Create((x, y) => parts.Compare(open(x).Part, open(y).Part) is var sign and not 0
            ? sign
            : open(x).Tag - open(y).Tag);
}
