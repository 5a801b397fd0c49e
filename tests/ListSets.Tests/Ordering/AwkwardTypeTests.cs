using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace ListSets.Tests;

#pragma warning disable LSET002 // These tests make the mistake on purpose.

/// <summary>Types that reflection trips on. A second copy of this assembly plays a plug-in.</summary>
public class AwkwardTypeTests
{
    private const BindingFlags Hidden = BindingFlags.NonPublic | BindingFlags.Static;

    [Fact]
    public void ATypeUnderAComparerIsNeverInspected()
    {
        var comparer = Comparer<Uninspected>.Create((x, y) => x.Id - y.Id);
        ListSet<Uninspected> set = Probe.Range(300).Image(i => new Uninspected(-i), comparer).Add(new(1));
        _ = (set.GetHashCode(), set.Clear(), ListSet.UnionAll([set, set]), set.CompareTo(set.Remove(set.Min)));

        Assert.Null(typeof(DefaultOrder<Uninspected>).GetField("_shape", Hidden).GetValue(null));
    }

    [Fact]
    public void TwoEqualityOperatorsAreNoObstacle()
    {
        Assert.Single(ListSet.Create(Comparer<TwoOperators>.Create((_, _) => 0), new TwoOperators()));
        Probe.Refuses<InvalidOperationException>(null, "no default order", () => ListSet.Create(new TwoOperators()));
    }

    [Fact]
    public void ARecordFromAnOlderCompilerIsRefusedAsSuch() =>
        Probe.Refuses<InvalidOperationException>(null, "older compiler", () => ListSet.Create(new Unmarked()));

    [Fact]
    public void ATypeThatGrowsAtEachLevelIsSearchedOnlySoFar()
    {
        Assert.InRange(Probe.AllocatedBy(() => Assert.Null(Shape.Of(typeof(Perfect<int>)).FindRefusal())), 0, 50_000);
        Laws.Ascending<Perfect<int>>([new(1, null)], [new(1, new((1, 2, 3, 4), null))]);
    }

    [Fact]
    public void AnAttributeWhoseAssemblyIsMissingIsNoObstacle() =>
        Assert.Equal(2, new PlugIn().Call(nameof(UseDecorated)));

    [Fact]
    public void NamesakesFromTwoLoadContextsAreDifferentTypes()
    {
        PlugIn first = new(), second = new();
        object[] values = [first.Call(nameof(Make), 1), second.Call(nameof(Make), 2), second.Call(nameof(Make), 3)];
        Assert.Equal((3, 3), (values.ToListSet().Count, Enumerable.Reverse(values).ToListSet().Count));
    }

    [Fact]
    public void APlugInThatUsedSetsUnloads()
    {
        WeakReference context = UseAndUnload();
        for (int attempt = 0; attempt < 20 && context.IsAlive; attempt++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
        Assert.False(context.IsAlive);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference UseAndUnload()
    {
        var plugIn = new PlugIn();
        Assert.Contains("X = 2", (string)plugIn.Call(nameof(UseRecords)), StringComparison.Ordinal);
        plugIn.Unload();
        return new(plugIn, trackResurrection: true);
    }

    private static R Make(int x) => new(x);

    private static int UseDecorated()
    {
        ListSet<Decorated> set = [new(2), new(1), new(2)];
        return set.GetHashCode() == set.Remove(new(1)).Add(new(1)).GetHashCode() ? set.Count : -1;
    }

    private static string UseRecords()
    {
        R[] records = [new(2), new(1)];
        _ = records.ToListSet().GetHashCode() + records.ToListSet(ListSet.OrderBy((R r) => r.X)).GetHashCode();
        _ = records.ToListSet<object>().GetHashCode() + ListSet.Create<object>(new Heir()).GetHashCode();
        _ = Enumerable.Range(0, 2000).Select(i => new R(i / 2)).Aggregate(ListSet<R>.Empty, (seen, r) => seen.Add(r));
        _ = ListSet.Create<object>(new MarkedHere(), new MarkedHere());
        return records.ToPartialFunction(r => r, r => r.X).ToString();
    }

    [OrderByHash]
    private sealed class MarkedHere
    {
        public override bool Equals(object obj) => ReferenceEquals(this, obj);

        public override int GetHashCode() => 0;
    }

    private sealed class PlugIn() : AssemblyLoadContext(isCollectible: true)
    {
        public object Call(string method, params object[] arguments) =>
            LoadFromAssemblyPath(typeof(PlugIn).Assembly.Location)
                .GetType(typeof(AwkwardTypeTests).FullName)
                .GetMethod(method, Hidden)
                .Invoke(null, arguments);

        protected override Assembly Load(AssemblyName assemblyName) =>
            assemblyName.Name == "Newtonsoft.Json" ? throw new FileNotFoundException() : null;
    }

    private sealed record R(int X);

    private sealed record Uninspected(int Id);

    private sealed record Perfect<TValue>(TValue Value, Perfect<(TValue, TValue, TValue, TValue)> Next);

    [Newtonsoft.Json.JsonObject]
    private readonly record struct Decorated(int Value) : IComparable<Decorated>
    {
        public int CompareTo(Decorated other) => Value.CompareTo(other.Value);
    }

    [OrderMatchesEquals]
    private class Marked : IComparable<Marked>
    {
        public int CompareTo(Marked other) => 0;
    }

    private sealed class Heir : Marked;

    private sealed class TwoOperators
    {
        public static bool operator ==(TwoOperators left, object right) => Equals(left, right);

        public static bool operator !=(TwoOperators left, object right) => !Equals(left, right);

        public static bool operator ==(object left, TwoOperators right) => Equals(left, right);

        public static bool operator !=(object left, TwoOperators right) => !Equals(left, right);

        public override bool Equals(object obj) => obj is TwoOperators;

        public override int GetHashCode() => 0;
    }

    /// <summary>What shows of a record whose compiler did not mark the members that it wrote.</summary>
    private sealed class Unmarked
    {
        public Type EqualityContract => GetType();

        public static bool operator ==(Unmarked left, Unmarked right) => Equals(left, right);

        public static bool operator !=(Unmarked left, Unmarked right) => !Equals(left, right);

        public override bool Equals(object obj) => obj is Unmarked;

        public override int GetHashCode() => 0;
    }
}
