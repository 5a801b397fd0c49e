namespace ListSets.Tests;

public class RecordOrderTests
{
    [Fact]
    public void FieldsCompareInDeclarationOrderABasesFirst()
    {
        Laws.Ascending<Point>([null], [new(1, 5), new(1, 5)], [new(1, 6)], [new(2, 0)]);
        Laws.Ascending<Cell>(
            [new("B", 9)], [new("a", double.NaN), new("a", -double.NaN)], [new("a", 0), new("a", -0.0)]);
        Laws.Ascending<Point3>([new(9, 1, 1)], [new(0, 1, 2)], [new(1, 1, 2)]);
        Laws.Ascending([new { Z = 1, A = "b" }], [new { Z = 2, A = "B" }], [new { Z = 2, A = "a" }]);
        Laws.Ascending<KeyValuePair<string, int>>([new("B", 2)], [new("a", 1)], [new("a", 2)]);
        Laws.Ascending([new Nothing(), new Nothing()]);
    }

    [Fact]
    public void RunTimeTypesOrderByFullName()
    {
        Laws.Ascending<Term>([new Add(new Num(1), new Num(9))], [new Add(new Num(2), null)], [new Num(0), new Num(0)]);
        Laws.Ascending<Point>([new(9, 9)], [new Point3(0, 0, 0)], [new Point3(1, 0, 0)]);
        Laws.Ascending<object>([new Cell("z", 0)], [new Num(1)], [new Num(2)], [new Point(0, 0)]);
    }

    [Fact]
    public void RecordsNestWithTuplesArraysSetsAndThemselves()
    {
        Laws.Ascending([(1, new Point(0, 1))], [(1, new Point(1, 0))]);
        Laws.Ascending<Cell?[]>([[null]], [[new("a", 1)], [new("a", 1)]], [[new("a", 1), null]]);
        Laws.Ascending<Tree>([new([], [])], [new([], [new([], [])])], [new([new([], [])], []), new([new([], [])], [])]);
        Laws.Ascending<Link>([new(1, null)], [new(1, new(0, null))], [new(1, new(2, null))]);
        Laws.Ascending<Nest<int>>([new(1, null)], [new(1, new((1, 1), null))], [new(1, new((1, 2), null))]);
    }

    [Property(MaxTest = 300)]
    public void RecordsAreOneElementExactlyWhenTheyAreEqual(int seed)
    {
        var random = new Random(seed);
        Check(() => new Point(Bit(), Bit()));
        Check(() => Bit() == 0 ? new Point(Bit(), Bit()) : new Point3(Bit(), Bit(), Bit()));
        Check(() => new Secretive(Bit(), Bit(), Text()) { Open = Bit() });
        Check(() => new Heir(Bit(), Bit(), Bit()));
        Check(() => new { Cell = Bit() == 0 ? (Cell?)null : new Cell(Text(), Bit()), Pair = (Text(), Bit()) });
        Check(() => new Box<object>(Bit() == 0 ? new Box<int>(Bit()) : new Box<long>(Bit())));
        Check(() => new Box<ListSet<Term>>([Term(1), Term(0)]));
        Check(() => Term(2));

        int Bit() => random.Next(2);

        string Text() => random.GetItems([null, "", "\0"], 1)[0];

        Term Term(int depth) => depth == 0 || Bit() == 0 ? new Num(Bit()) : new Add(Term(depth - 1), Term(depth - 1));

        static void Check<T>(Func<T> draw)
        {
            T[] values = [.. Enumerable.Range(0, 12).Select(_ => draw())];
            ListSet<T> set = values.ToListSet();
            Assert.Equal(values.Distinct().Count(), set.Count);
            Assert.All(values, value => Assert.Equal(value, set[set.IndexOf(value)]));
            Assert.Equal(set.GetHashCode(), Enumerable.Reverse(values).ToListSet().GetHashCode());
        }
    }

    [Fact]
    public void TheSubsetsOfSixteenRecordsHardlyCollide()
    {
        Check(i => new Point(i / 4, i % 4));
        Check(i => new Cell("a", i));
        Check<Term>(i => new Add(new Num(i), null));

        static void Check<T>(Func<int, T> make) =>
            Assert.InRange(
                Probe.Range(16).Image(make).PowerSet().DistinctBy(s => s.GetHashCode()).Count(), 65_528, 65_536);
    }

    [Fact]
    public void ComparingAndHashingDoNotBox()
    {
        Check(new Point(1, 2), new Point(1, 2));
        Check(new Box<(Cell?, int[])>((new("a", 1), [1])), new Box<(Cell?, int[])>((new("a", 1), [1])));
        Check<Term>(new Add(new Num(1), null), new Add(new Num(1), null));

        static void Check<T>(T x, T y) => Assert.Equal(0, Probe.AllocatedBy(
            () => _ = ListSet<T>.DefaultComparer.Compare(x, y) + Kernel<T>.Default.Hash.Of(HashState.Whole, x).Value));
    }

    [Fact]
    public void ARefusalNamesTheFieldAndWhatToWrite()
    {
        Refused("the field Box<Stack<Int32>>.Value holds a value of type Stack<Int32>", new Box<Stack<int>>(null));
        Refused("Box<Action>.Value", new Box<Box<Action>[]>([]));
        Refused("Box<Uri>.Value", (1, new Box<Uri>(null)));
        Refused("Basket.Items holds a value of type Tagged", new Basket(1, new int[1]), new(2, new Tagged()));
        Refused<Term>("Native.Run", new Num(1), new Native(null));
        Refused("The equality of Loose is hand-written", new Loose("a"));
        Refused("The equality of LooseHeir is hand-written", new LooseHeir(1));
        Refused("The equality of LooseStruct is hand-written", new LooseStruct(1));
        Refused("The equality of Disguised is hand-written", new Disguised());
        Refused("PartialFunction<Int32, Int32> has no default order. Pass", PartialFunction.Point(1, 1));

        static void Refused<T>(string phrase, params T[] values)
        {
            string message = Assert.Throws<InvalidOperationException>(() => values.ToListSet()).Message;
            Assert.Contains(phrase, message, StringComparison.Ordinal);
            Assert.Contains("ListSet.OrderBy((", message, StringComparison.Ordinal);
            Assert.DoesNotContain("IComparable", message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void LongChainsAreAnErrorUnlessTheyAreShared()
    {
        Link first = Chain(), second = Chain();
        Assert.Equal(2, ListSet.Create(new Link(1, first), new Link(1, first), new Link(2, first)).Count);
        Assert.All(
            new Func<object>[] { () => ListSet.Create(first, second), () => ListSet.Create(first).GetHashCode() },
            call => Assert.IsType<InsufficientExecutionStackException>(Probe.OnSmallStack(() => call())));

        static Link Chain() => Enumerable.Range(0, 100_000).Aggregate((Link)null, (next, i) => new Link(i, next));
    }

    private record Point(int X, int Y);

    private sealed record Point3(int Z, int X, int Y) : Point(X, Y);

    private readonly record struct Cell(string Name, double Value);

    private record struct Nothing;

    private sealed record Box<T>(T Value);

    private sealed record Basket(int Id, IReadOnlyList<int> Items);

    private sealed record Link(int Value, Link Next);

    private sealed record Nest<T>(T Value, Nest<(T, T)> Next);

    private readonly record struct Tree(ListSet<Tree> Set, Tree[] Array);

    private abstract record Term;

    private sealed record Add(Term Left, Term Right) : Term;

    private sealed record Num(int Value) : Term;

    private sealed record Native(Action Run) : Term;

    private record Secretive
    {
        private readonly int _hidden;

        public Secretive(int hidden, int guarded, string text) => (_hidden, Guarded, Text) = (hidden, guarded, text);

        public int Open { get; init; }

        public int Computed => _hidden + Text.Length;

        protected int Guarded { get; }

        private string Text { get; }
    }

    private sealed record Heir : Secretive
    {
        private readonly int _hidden;

        public Heir(int inherited, int guarded, int own)
            : base(inherited, guarded, "") => _hidden = own;

        public int Twice => 2 * _hidden;
    }

    private record Loose(string Name)
    {
        public virtual bool Equals(Loose other) => true;

        public override int GetHashCode() => 0;
    }

    private sealed record LooseHeir(int Id) : Loose("");

    private readonly record struct LooseStruct(int Id)
    {
        public bool Equals(LooseStruct other) => true;

        public override int GetHashCode() => 0;
    }

    private sealed record Disguised : Term
    {
        protected override Type EqualityContract => typeof(Term);
    }
}
