using System.Text.Json;

namespace ListSets.Tests;

public class MarkedJsonTests
{
    [Fact]
    public void ASetOfAMarkedTypeIsReadWithNoConverter()
    {
        ListSet<Claim> claims = [new(1), new(8)];
        Assert.True(claims == JsonSerializer.Deserialize<ListSet<Claim>>("""[{"Id":8},{"Id":1},{"Id":8}]"""));
        Assert.True(claims == JsonSerializer.Deserialize<ListSet<Claim>>(JsonSerializer.Serialize(claims)));
    }
}
