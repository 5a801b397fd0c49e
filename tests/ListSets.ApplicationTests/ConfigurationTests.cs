using Microsoft.Extensions.Configuration;

namespace ListSets.ApplicationTests;

public class ConfigurationTests
{
    private static readonly IConfiguration Settings = new ConfigurationBuilder()
        .AddInMemoryCollection([new("Hosts:0", "b"), new("Hosts:1", "a"), new("Hosts:2", "b")])
        .Build();

    [Fact]
    public void AnArrayPropertyBindsAndGivesTheSet() => Assert.Equal(["a", "b"], Settings.Get<Firewall>().HostSet);

    // The manual warns of this. If the binder ever learns to fill a set, the warning can go.
    [Fact]
    public void ASetPropertyStaysEmpty() => Assert.Empty(Settings.Get<Direct>().Hosts);

    // begin-snippet: app-options
    private sealed class Firewall
    {
        public string[] Hosts { get; set; } = [];

        public ListSet<string> HostSet => Hosts.ToListSet();
    }
    // end-snippet

    private sealed class Direct
    {
        public ListSet<string> Hosts { get; set; } = [];
    }
}
