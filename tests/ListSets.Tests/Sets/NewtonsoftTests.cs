using Newtonsoft.Json;

namespace ListSets.Tests;

public class NewtonsoftTests
{
    [Fact]
    public void SetsRoundTripWithNoSetUp()
    {
        var value = new Tagged(["b", "a"], [[2, 1], []]);
        string json = JsonConvert.SerializeObject(value);
        Assert.Equal("""{"Tags":["a","b"],"Groups":[[],[1,2]]}""", json);
        Assert.Equal(value, JsonConvert.DeserializeObject<Tagged>(json));
        Assert.Equal([1, 2], JsonConvert.DeserializeObject<ListSet<int>>("[2, 1, 2]"));
    }

    [Fact]
    public void APropertyWithAnInitialValueIsReplacedOrFailsAloud()
    {
        const string Json = """{"Ids": [1]}""";
        Probe.Refuses<NotSupportedException>(
            null, "ObjectCreationHandling.Replace", () => JsonConvert.DeserializeObject<Settings>(Json));
        Assert.Equal(
            [1],
            JsonConvert.DeserializeObject<Settings>(
                Json, new JsonSerializerSettings { ObjectCreationHandling = ObjectCreationHandling.Replace }).Ids);
    }

    private sealed record Tagged(ListSet<string> Tags, ListSet<ListSet<int>> Groups);

    private sealed class Settings
    {
        public ListSet<int> Ids { get; set; } = [];
    }
}
