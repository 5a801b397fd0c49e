using System.Numerics;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Releases;

#pragma warning disable SYSLIB1227 // The serializer's generator cannot know that AddListSets will be called.
public union OneOrMany(string, ListSet<long>);
#pragma warning restore SYSLIB1227

public closed record Reply;

public sealed record Found(ListSet<short> Ids) : Reply;

public sealed record Missing : Reply;

[JsonSourceGenerationOptions(InferClosedTypePolymorphism = true)]
[JsonSerializable(typeof(OneOrMany))]
[JsonSerializable(typeof(Reply))]
[JsonSerializable(typeof(ListSet<Decimal64>))]
[JsonSerializable(typeof(Decimal64))]
[JsonSerializable(typeof(ListSet<BFloat16>))]
[JsonSerializable(typeof(BFloat16))]
public sealed partial class NewestContext : JsonSerializerContext;

/// <summary>What only .NET 11 has. No other runtime can be asked, so each answer is checked here.</summary>
public static class Newest
{
    public static void Check()
    {
        CheckNumbers(ListSet<BFloat16>.Empty);
        CheckNumbers(ListSet<Decimal32>.Empty);
        CheckNumbers(ListSet<Decimal64>.Empty);
        CheckNumbers(ListSet<Decimal128>.Empty);

        ListSet<Complex<float>> points = [new(2, 0), new(1, 5), new(1, 2), new(1, 5)];
        Expect("2 5 0", string.Join(" ", points.Select(point => point.Imaginary)));
        Expect(3, points.DistinctBy(point => points.Clear().Add(point).GetHashCode()).Count());

        JsonSerializerOptions plain = NewestContext.Default.Options;
        JsonSerializerOptions fitted = new JsonSerializerOptions(plain).AddListSets();
        foreach (JsonSerializerOptions options in new[] { plain, fitted })
        {
            Expect("[1,2]", Rewritten<OneOrMany>("[2,1,2]", options));
            Expect("""{"$type":"Found","Ids":[1,2]}""", Rewritten<Reply>("""{"$type":"Found","Ids":[2,1]}""", options));
            Expect("[1.5,2]", Rewritten<ListSet<Decimal64>>("[2,1.5,1.50]", options));
            Expect("[1.5,2]", Rewritten<ListSet<BFloat16>>("[2,1.5]", options));
        }

        // The manual says that this needs AddListSets.
        Expect("\"a\"", Rewritten<OneOrMany>("\"a\"", fitted));
        Expect("throws JsonException", Answers.AnswerOrFailure(() => Rewritten<OneOrMany>("\"a\"", plain)));
    }

    private static void CheckNumbers<T>(ListSet<T> empty)
        where T : INumber<T>
    {
        ListSet<T> hundred = empty | Enumerable.Range(0, 100).Select(T.CreateChecked);
        Expect(true, hundred.DistinctBy(number => empty.Add(number).GetHashCode()).Count() > 95);
        Expect(101, hundred.Image(number => (object)number).Add(1).Count);

        // One value can be written in several ways, and the lookup index must find each.
        for (int i = 0; i < 300; i++)
            Expect(true, hundred.Contains(T.Parse($"{i % 100}.00", null)) && hundred.Contains(T.Parse("-0.0", null)));
    }

    private static string Rewritten<T>(string json, JsonSerializerOptions options)
    {
        var metadata = (JsonTypeInfo<T>)options.GetTypeInfo(typeof(T));
        return JsonSerializer.Serialize(JsonSerializer.Deserialize(json, metadata), metadata);
    }

    private static void Expect(object expected, object actual)
    {
        if (!Equals(expected, actual))
            throw new InvalidOperationException($"Expected {expected}, but found {actual}.");
    }
}
