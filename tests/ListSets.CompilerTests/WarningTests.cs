using System.Collections.Immutable;
using System.Globalization;
using ListSets.Analyzers;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ListSets.CompilerTests;

public class WarningTests
{
    private const string Types = """
        class Job { }
        class Animal { }
        class Dog : Animal, IComparable { public int CompareTo(object other) => 0; }
        record Point(int X, int Y);
        record Order(int Id, Stack<int> Lines);
        record Loose(int Id) { public virtual bool Equals(Loose other) => true; }
        record Chain(int Id, Chain Next);
        class Post { public ListSet<string> Tags { get; } = []; public List<string> Notes { get; } = []; }
        record Basket(int Step, ListSet<Sku> Items);
        record Keyed(int Id, ListSet<Sku> Items) { public override int GetHashCode() => Id; }
        interface IRanked : IComparable<IRanked> { }
        class Sku : IComparable<Sku> { public int CompareTo(Sku other) => 0; }
        [OrderMatchesEquals] class Marked : IComparable<Marked> { public int CompareTo(Marked other) => 0; }
        """;

    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
    [
        new DroppedResultWarning(), new NoOrderWarning(), new WeakHashWarning(), new RowsByReferenceWarning(),
        new UnboundPropertyWarning(),
    ];

    [Theory]
    [InlineData("set.Add(1);", "Add returns a changed set")]
    [InlineData("set?.Union([1]).Remove(2);", "Remove returns a changed set")]
    [InlineData("map.SetItem(1, 2);", "SetItem returns a changed map")]
    [InlineData("Action act = () => { set.Clear(); };", "Assign the result")]
    [InlineData("_ = new Post { Tags = { \"a\" }, Notes = { \"b\" } };", "Add returns a changed set")]
    public Task ADroppedResultIsReported(string code, string words) => AssertWarns("LSET001", code, words);

    [Theory]
    [InlineData("_ = set.Add(1);")]
    [InlineData("set = set.Add(1);")]
    [InlineData("Action act = () => set.Add(1);")]
    [InlineData("set.ToBuilder().Add(1);")]
    [InlineData("set.ForEach(Console.WriteLine);")]
    [InlineData("set.Fold(set, (all, item) => all.Add(item));")]
    [InlineData("ImmutableSortedSet.Create(1).Add(2);")]
    public Task OtherStatementsAreLeftAlone(string code) => AssertSilent(code);

    [Theory]
    [InlineData("_ = ListSet.Create(new Job());", "Job has no default order. Pass a comparer, such as ListSet.OrderBy")]
    [InlineData("ListSet<Order> orders = [new(1, [])];", "the field Order.Lines holds a value of type Stack<int>")]
    [InlineData("_ = new ListSet<Loose>([]);", "the equality of Loose is hand-written")]
    [InlineData("_ = set.Image(item => (item, new Job()));", "because Job has none")]
    [InlineData("_ = new[] { new Job[0] }.ToListSet(null);", "because Job has none")]
    [InlineData("_ = ListSet.CreateBuilder<Action>();", "Action has no default order")]
    [InlineData("_ = ListSet.OrderBy((Order order) => order.Lines);", "Stack<int> has no default order")]
    [InlineData("_ = ListSet<Job>.Empty.Add(new());", "or ListSet.OrderByHash<Job>()")]
    [InlineData("_ = ListSet<(int, Job)>.Empty;", "Or mark Job [OrderByHash]")]
    [InlineData("ListSet<Job> jobs = [with(null), new()];", "Job has no default order")]
    [InlineData("ListSet<Job> none = [];", "with a key that tells all elements apart")]
    [InlineData("_ = ListSet.CreateRange(new Job[0]);", "Job has no default order")]
    [InlineData("_ = ListSet.Create(new Job()).WithComparer(ListSet.OrderByHash<Job>());", "Job has no")]
    public Task AnElementWithNoOrderIsReported(string code, string words) => AssertWarns("LSET002", code, words);

    [Theory]
    [InlineData("_ = ListSet.Create((new Point(1, 2), new[] { \"a\" }, (int?)1, set, new { X = 1 }));")]
    [InlineData("_ = ListSet.Create(new Chain(1, null));")]
    [InlineData("_ = ListSet.Create<Animal>(new Dog());")]
    [InlineData("_ = (ListSet.Create<object>(1), ListSet.CreateBuilder<IDisposable>(), ListSet.CreateBuilder<T>());")]
    [InlineData("_ = ListSet.Create(ListSet.OrderBy((Order order) => order.Id), new Order(1, []));")]
    [InlineData("_ = ListSet<Job>.Empty.WithComparer(Comparer<Job>.Create((x, y) => 0));")]
    [InlineData("_ = ListSet.Create<Job>().WithComparer(ListSet.OrderByHash<Job>());")]
    [InlineData("ListSet<Uri> links = [with(ListSet.OrderByHash<Uri>()), new(\"urn:a\")];")]
    [InlineData("HashSet<ListSet<Sku>> seen = [with(ListSet<Sku>.CreateSetComparer())];")]
    [InlineData("_ = ((ListSet<Job>)[]).WithComparer(ListSet.OrderByHash<Job>());")]
    [InlineData("ListSet<Job> none = null; _ = ListSet.UnionAll([none, none]).Add(new());")]
    [InlineData("_ = PartialFunction.Point(new Job(), 1);")]
    [InlineData("_ = Combinatorics.Permutations([new Job()]);")]
    public Task ElementsThatMayHaveAnOrderAreLeftAlone(string code) => AssertSilent(code);

    [Theory]
    [InlineData("_ = new HashSet<ListSet<Sku>>();", "Mark it [OrderMatchesEquals]")]
    [InlineData("Dictionary<ListSet<Sku[]>, int> counts = [];", "ListSet<Sku[]>.CreateSetComparer()")]
    [InlineData("_ = ListSet.Create(new Sku()).PowerSet().ToHashSet();", "Sku has a CompareTo of its own")]
    [InlineData("_ = PartialFunction.CreateBuilder<ListSet<Sku>, int>();", "Sku has")]
    [InlineData("_ = PartialFunction.Point(ListSet.Create(new Sku()), 1);", "Sku has")]
    [InlineData("_ = new HashSet<ListSet<IRanked>>();", "collide. Pass ListSet<IRanked>.CreateSetComparer()")]
    [InlineData("_ = new List<ListSet<Sku>>().Distinct();", "pass ListSet<Sku>.CreateSetComparer()")]
    [InlineData("_ = set.GroupBy(item => ListSet.Create(new Sku()));", "Sku has")]
    [InlineData("_ = Relations.DepthFirst(ListSet<Sku>.Empty, node => [node]);", "Sku has")]
    [InlineData("_ = set.AllSubsets().Constrain(ListSet<Sku>.Empty, (s, _) => s, _ => true);", "ListSet.OrderBy")]
    [InlineData("_ = new HashSet<Basket>();", "pass the sets a comparer from ListSet.OrderBy")]
    [InlineData("_ = new Dictionary<(int, ListSet<Sku>), int>();", "Sku has")]
    [InlineData("_ = set.Select(item => new { item, All = new Basket(1, []) }).Distinct();", "Sku has")]
    public Task SetsThatAllHashAlikeAreReported(string code, string words) => AssertWarns("LSET003", code, words);

    [Theory]
    [InlineData("_ = new HashSet<ListSet<Sku>>(ListSet<Sku>.CreateSetComparer());")]
    [InlineData("_ = (new HashSet<ListSet<Marked>>(), new HashSet<ListSet<Point>>(), new HashSet<ListSet<Guid>>());")]
    [InlineData("_ = (new HashSet<ListSet<(int, Sku)>>(), new HashSet<ListSet<T>>(), new HashSet<Sku>());")]
    [InlineData("_ = (new Dictionary<int, ListSet<Sku>>(), new SortedSet<ListSet<Sku>>(), new List<ListSet<Sku>>());")]
    [InlineData("_ = ImmutableHashSet.CreateBuilder(ListSet<Sku>.CreateSetComparer()).ToImmutableHashSet();")]
    [InlineData("_ = ListSet.Create(ListSet.OrderBy((Sku sku) => 1), new Sku()).PowerSet().ToHashSet();")]
    [InlineData("_ = new List<ListSet<Sku>>().Distinct(ListSet<Sku>.CreateSetComparer());")]
    [InlineData("_ = new List<ListSet<Sku>>().GroupBy(skus => skus.Count).SequenceEqual([]);")]
    [InlineData("_ = (new HashSet<Keyed>(), new HashSet<(int, ListSet<Sku>[])>(), new HashSet<Chain>());")]
    public Task OtherHashCollectionsAreLeftAlone(string code) => AssertSilent(code);

    [Theory]
    [InlineData("_ = Combinatorics.Subsets(set).Where(row => row.Length > 1).Distinct();")]
    [InlineData("_ = Combinatorics.Subsets(set).Skip(1).Except(Combinatorics.Permutations(set));")]
    [InlineData("_ = Combinatorics.Subsets(set).Prune(row => false).ToList().ToHashSet();")]
    [InlineData("_ = Combinatorics.Subsets(set).Select(row => row.Sort()).GroupBy(row => row);")]
    [InlineData("_ = Combinatorics.Subsets(set).Take(3).Contains([1]);")]
    [InlineData("_ = Combinatorics.Subsets(set).ToDictionary(row => row);")]
    [InlineData("_ = (from row in Combinatorics.Subsets(set) where row.IsEmpty select row).Distinct();")]
    [InlineData("_ = new List<ImmutableArray<int>>().SequenceEqual(Combinatorics.Subsets(set));")]
    public Task RowsThatAreComparedByReferenceAreReported(string code) =>
        AssertWarns("LSET004", code, "Pass Combinatorics.RowComparer<int>()");

    [Theory]
    [InlineData("_ = Combinatorics.Subsets(set).Distinct();")]
    [InlineData("_ = Combinatorics.Subsets(set).Take(3).Distinct(Combinatorics.RowComparer<int>());")]
    [InlineData("_ = Combinatorics.Subsets(set).Select(row => row.Sum()).Distinct();")]
    [InlineData("_ = Combinatorics.Subsets(set).ToDictionary(row => row.Sum());")]
    [InlineData("_ = (set.AllSets(2).Take(3).Distinct(), new List<ImmutableArray<int>>().Distinct());")]
    [InlineData("_ = Combinatorics.Subsets(new ImmutableArray<int>[1]).First().Distinct();")]
    public Task OtherQueriesAreLeftAlone(string code) => AssertSilent(code);

    [Fact]
    public void EachHelpTextNamesASectionOfTheManual()
    {
        foreach (DiagnosticDescriptor rule in Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics))
        {
            Assert.Contains($"{rule.Id} in docs/warnings.md", rule.Description.ToString(CultureInfo.InvariantCulture));
            Assert.Contains($"## {rule.Id}", File.ReadAllLines("warnings.md"));
        }
    }

    private static async Task AssertWarns(string id, string code, string words)
    {
        Diagnostic warning = Assert.Single(await WarningsOn(code));
        Assert.Equal((id, DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Contains(words, warning.GetMessage(CultureInfo.InvariantCulture));
    }

    private static async Task AssertSilent(string code) => Assert.Empty(await WarningsOn(code));

    private static Task<ImmutableArray<Diagnostic>> WarningsOn(string code)
    {
        CSharpCompilation compilation = UserCode.Compile($$"""
            class Program { void Run<T>(ListSet<int> set, PartialFunction<int, int> map) { {{code}} } }
            {{Types}}
            """);
        Assert.DoesNotContain(compilation.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        return compilation.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync();
    }
}
