using System.Collections.ObjectModel;
using System.Numerics;
using System.Text.Json;

namespace ListSets.Tests;

public sealed record Fn(string Name, IReadOnlyList<int> Args);

public sealed class Tagged : List<int>;

/// <summary>Points and vectors, types, lists and mixed built-in values. OrderTable nests each.</summary>
public class MoreTypesTests
{
    [Fact]
    public void AListBehindAnInterfaceIsOneElementHoweverItWasMade()
    {
        int[] array = [1];
        Fn fromJson = JsonSerializer.Deserialize<Fn>("""{"Name":"f","Args":[1]}""");
        Laws.Ascending<Fn>(
            [new("f", [])],
            [new("f", array), new("f", [1]), new("f", new List<int> { 1 }), new("f", array.AsReadOnly()), fromJson],
            [new("f", [1, 0]), new("f", [.. array.Append(0)]), new("f", ImmutableList.Create(1, 0))]);
    }

    [Fact]
    public void ASubclassOfAListIsRefused()
    {
        Refused("may hold more", () => ListSet.Create<List<int>>([1], new Tagged()));
        Refused("Tagged has no default order", () => ListSet<List<int>>.DefaultComparer.Compare([1], new Tagged()));
        Refused("Tagged has no default order", () => ListSet<List<int>>.DefaultComparer.Compare(new Tagged(), [1]));
        Refused("Fn.Args holds a value of type Tagged", () => ListSet.Create(new Fn("f", new Tagged())));
        Refused("has no default order", () => ListSet.Create<object>(new Collection<int>()));

        static void Refused(string phrase, Func<object> call) =>
            Probe.Refuses<InvalidOperationException>(null, phrase, call);
    }

    [Fact]
    public void DifferentBuiltInTypesOrderByName() => Laws.Ascending<object>(
        [ListSet.Create(1)], [ListSet.Create("a")], [DateTimeKind.Utc], [DayOfWeek.Monday], [1.0],
        [1], [2], [1L], ["a"]);

    [Fact]
    public void SetsOfThemHardlyCollideAndGetAnIndexWhereTheyCannotChange()
    {
        Check(i => new Complex(i / 10, i % 10), isIndexed: true);
        Check(i => new Vector3(0, i / 10, i % 10), isIndexed: true);
        Check(i => new System.Drawing.Point(i / 10, i % 10), isIndexed: true);
        Check(i => Enumerable.Range(0, i).Aggregate(typeof(int), (type, _) => type.MakeArrayType()), isIndexed: true);
        Check(i => new List<int> { i / 10, i % 10 }, isIndexed: false);

        static void Check<T>(Func<int, T> make, bool isIndexed)
        {
            ListSet<T> all = Probe.Range(100).Image(make);
            Assert.Equal(100, all.DistinctBy(value => all.Clear().Add(value).GetHashCode()).Count());
            Assert.All(Probe.Range(100), i => Assert.True(all.TryGetValue(make(i), out _)));
            Assert.Equal(isIndexed, all.HasIndex);
        }
    }

    [Fact]
    public void ARefusalGivesCodeForTheSetsOwnElementType()
    {
        Advises("Fn", () => ListSet.Create(new Fn("f", new Tagged())));
        Advises("IDisposable", () => ListSet.Create<IDisposable>(new MemoryStream()));
        Advises("ValueTuple<Int32, Object>", () => ListSet.Create<(int, object)>((1, new object())));
        Advises("MoreTypesTests.Nested", () => ListSet.Create(new Nested(new object())));

        static void Advises(string type, Func<object> call) => Probe.Refuses<InvalidOperationException>(
            null,
            $"ListSet.OrderBy(({type} x) => key), with a key that tells all elements apart; "
                + $"or ListSet.OrderByHash<{type}>()",
            call);
    }

    [Fact]
    public void ARefusalStartsWithTheTypeThatHasNoOrder()
    {
        Assert.StartsWith("Fn has no", MessageFor(new Fn("f", new Tagged())), StringComparison.Ordinal);
        Assert.StartsWith("Tagged has no", MessageFor<object>(new Tagged()), StringComparison.Ordinal);
        Assert.DoesNotContain("hand-written", MessageFor(default(CancellationToken)), StringComparison.Ordinal);

        static string MessageFor<T>(T value) =>
            Assert.Throws<InvalidOperationException>(() => ListSet<T>.Empty.Add(value)).Message;
    }

    public sealed record Nested(object Payload);
}
