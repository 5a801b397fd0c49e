using System.Xml;
using System.Xml.Serialization;
using Microsoft.Extensions.Configuration;

namespace ListSets.ApplicationTests;

// begin-snippet: app-options
public sealed class Firewall
{
    public string[] Hosts { get => [.. HostSet]; set => HostSet = [.. value]; }

    public ListSet<string> HostSet { get; private set; } = [];
}
// end-snippet

public sealed class DirectFirewall
{
    public ListSet<string> Hosts { get; set; } = [];

    [XmlIgnore]
    public PartialFunction<string, int> Ports { get; set; } = [];
}

public class ConfigurationTests
{
    private static readonly IConfiguration Settings = new ConfigurationBuilder()
        .AddInMemoryCollection([new("Hosts:0", "b"), new("Hosts:1", "a"), new("Hosts:2", "b"), new("Ports:a", "80")])
        .Build();

    [Fact]
    public void AnArrayPropertyBindsAndKeepsTheSet()
    {
        Firewall firewall = Settings.Get<Firewall>();
        Assert.Equal(["a", "b"], firewall.HostSet);
        Assert.Same(firewall.HostSet, firewall.HostSet);
    }

    // If the binder ever learns to fill a set, the warning can go.
    [Fact]
    public void ASetOrMapPropertyStaysEmpty()
    {
#pragma warning disable LSET005
        DirectFirewall firewall = Settings.Get<DirectFirewall>();
#pragma warning restore LSET005
        Assert.Equal((0, 0), (firewall.Hosts.Count, firewall.Ports.Count));
    }

    [Fact]
    public void XmlSerializerWritesASetAndReadsItAsEmpty()
    {
        var serializer = new XmlSerializer(typeof(DirectFirewall));
        using var text = new StringWriter();
        serializer.Serialize(text, new DirectFirewall { Hosts = ["example"] });
        using var reader = XmlReader.Create(new StringReader(text.ToString()));
        Assert.Contains("example", text.ToString());
        Assert.Empty(((DirectFirewall)serializer.Deserialize(reader)).Hosts);
    }
}
