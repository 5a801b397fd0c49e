using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace ListSets.Tests;

public readonly record struct Berth(int Deck, int Number);

public readonly record struct Nothing;

public sealed record Move((int X, int Y) From);

public sealed record Doubled(int Id)
{
    public (int, int) Twice => (Id, Id);
}

[JsonSerializable(typeof(ListSet<(int, int)>))]
[JsonSerializable(typeof((int, int)))]
[JsonSerializable(typeof(ListSet<Berth>))]
[JsonSerializable(typeof(Berth))]
public sealed partial class BerthContext : JsonSerializerContext;

[JsonSourceGenerationOptions(GenerationMode = JsonSourceGenerationMode.Serialization)]
[JsonSerializable(typeof(ListSet<Berth>))]
[JsonSerializable(typeof(Berth))]
public sealed partial class WriteOnlyBerthContext : JsonSerializerContext;

/// <summary>Structs that the serializer would write as {}, or read as all zeros.</summary>
public class LostValueTests
{
    private static readonly ListSet<(int, int)> Pairs = [(1, 2), (3, 4)];

    public static TheoryData<bool> BothRoutes => [false, true];

    [Theory]
    [MemberData(nameof(BothRoutes))]
    public void AStructWithNoMembersIsNotWritten(bool addsListSets)
    {
        JsonSerializerOptions options = Options(addsListSets);
        object[] values =
        [
            Pairs, PartialFunction.Point(1, 2).Graph(), PartialFunction.Point("a", (1, 2)),
            ListSet.Create<(int, int)?>((1, 2), null), ListSet.Create<(int, int)[]>([[(1, 2)]]),
            ListSet.Create(new Move((1, 2))), ListSet.Create<object>(1, (1, 2)),
            ListSet<ListSet<(int, int)>>.Empty.Add(Pairs),
        ];
        Assert.All(
            values, value => AssertRefused("write each ValueTuple<", () => JsonSerializer.Serialize(value, options)));
        AssertRefused("Vector2", () => JsonSerializer.Serialize(ListSet.Create(Vector2.One), options));
    }

    [Theory]
    [MemberData(nameof(BothRoutes))]
    public void AStructThatCannotBeSetIsNotRead(bool addsListSets)
    {
        JsonSerializerOptions options = Options(addsListSets);
        AssertRefused(
            "read each ValueTuple<", () => JsonSerializer.Deserialize<ListSet<(int, int)>>("[{},{}]", options));
        AssertRefused("Vector3", () => JsonSerializer.Deserialize<ListSet<Vector3>>("""[{"X":1}]""", options));
        AssertRefused("BigInteger", () => RoundTrip(ListSet.Create<BigInteger>(1, 2), options));
        AssertRefused("Complex", () => RoundTrip(ListSet.Create(Complex.One, Complex.ImaginaryOne), options));
        AssertRefused("BigInteger", () => RoundTrip(PartialFunction.Point("a", BigInteger.One), options));
    }

    [Theory]
    [MemberData(nameof(BothRoutes))]
    public void OtherStructsGoOnWorking(bool addsListSets)
    {
        JsonSerializerOptions options = Options(addsListSets), withFields = new(options) { IncludeFields = true };
        AssertSurvives(ListSet.Create(new Berth(1, 2), new Berth(3, 4)), options);
        AssertSurvives(ListSet.Create<Berth?>(new Berth(3, 4), null), options);
        AssertSurvives(ListSet.Create(default(Nothing)), options);
        AssertSurvives(ListSet.Create(KeyValuePair.Create(1, 2), KeyValuePair.Create(3, 4)), options);
        AssertSurvives(ListSet.Create(new Doubled(1), new Doubled(2)), options);
        AssertSurvives(Pairs.Clear(), options);
        AssertSurvives(Pairs, withFields);
        AssertSurvives(ListSet.Create(Vector3.One, Vector3.Zero), withFields);
        AssertSurvives(PartialFunction.Point("a", (1, 2)), withFields);
        AssertSurvives(ListSet.Create<BigInteger>(1, 2), new(options) { Converters = { new AsLong() } });
    }

    [Fact]
    public void AGeneratedContextIsJudgedByItsOwnContracts()
    {
        ListSet<Berth> berths = [new(1, 2), new(3, 4)];
        AssertSurvives(berths, BerthContext.Default.Options);
        AssertRefused("write each", () => JsonSerializer.Serialize(Pairs, BerthContext.Default.Options));
        Assert.Equal(
            """[{"Deck":1,"Number":2},{"Deck":3,"Number":4}]""",
            JsonSerializer.Serialize(berths, WriteOnlyBerthContext.Default.ListSetBerth));
    }

    [Fact]
    public void TheRefusalHasThePathFromTheRoot() =>
        AssertRefused("Path: $.Outer", () => JsonSerializer.Serialize(new { Outer = ListSet.Create([Pairs]) }));

    private static JsonSerializerOptions Options(bool addsListSets) =>
        addsListSets ? new JsonSerializerOptions().AddListSets() : new();

    private static T RoundTrip<T>(T value, JsonSerializerOptions options) =>
        JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options);

    private static void AssertSurvives<T>(T value, JsonSerializerOptions options) =>
        Assert.True(value.Equals(RoundTrip(value, options)));

    private static void AssertRefused(string words, Func<object> call)
    {
        string message = Assert.Throws<NotSupportedException>(call).Message;
        Assert.All(
            [words, "IncludeFields", "converter"], part => Assert.Contains(part, message, StringComparison.Ordinal));
    }

    private sealed class AsLong : JsonConverter<BigInteger>
    {
        public override BigInteger Read(ref Utf8JsonReader reader, Type type, JsonSerializerOptions options) =>
            reader.GetInt64();

        public override void Write(Utf8JsonWriter writer, BigInteger value, JsonSerializerOptions options) =>
            writer.WriteNumberValue((long)value);
    }
}
