using MessagePack;
using MessagePack.Resolvers;
using Newtonsoft.Json;

namespace ListSets.ApplicationTests;

public class SerializerTests
{
    private static readonly Access Sample =
        new([[2, 1], []], PartialFunction.Create<string, ListSet<string>>(["ann", "bob"], [["write", "read"], []]));

    [Fact]
    public void MessagePackRoundTripsWithNoSetUp()
    {
        Assert.Equal(Sample, RoundTrip(Sample, ContractlessStandardResolver.Options));
        Assert.True(Sample.Roles == RoundTrip(Sample.Roles, MessagePackSerializerOptions.Standard));
        Assert.Equal("[[],[1,2]]", MessagePackSerializer.SerializeToJson(Sample.Groups));
        Assert.Equal(
            [1, 2], MessagePackSerializer.Deserialize<ListSet<int>>(MessagePackSerializer.ConvertFromJson("[2,1,2]")));

        static T RoundTrip<T>(T value, MessagePackSerializerOptions options) =>
            MessagePackSerializer.Deserialize<T>(MessagePackSerializer.Serialize(value, options), options);
    }

    [Fact]
    public void NewtonsoftRoundTripsWithNoSetUp()
    {
        Assert.Equal(Sample, JsonConvert.DeserializeObject<Access>(JsonConvert.SerializeObject(Sample)));
        Assert.Equal(2, JsonConvert.DeserializeObject<PartialFunction<int, int>>("""{"7": 1, "7": 2}""")[7]);
    }

    [Fact]
    public void NewtonsoftReplacesAMapsInitialValue() =>
        Assert.Equal("{a -> 1}", JsonConvert.DeserializeObject<Limits>("""{"ByName": {"a": 1}}""").ByName.ToString());

    public sealed record Access(ListSet<ListSet<int>> Groups, PartialFunction<string, ListSet<string>> Roles);

    private sealed class Limits
    {
        public PartialFunction<string, int> ByName { get; set; } = [new("old", 0)];
    }
}
