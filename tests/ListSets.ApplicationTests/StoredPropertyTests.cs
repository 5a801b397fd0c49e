using MemoryPack;
using YamlDotNet.Serialization;

namespace ListSets.ApplicationTests;

/// <summary>Serializers that need an ordinary collection to stand in for a set or map.</summary>
public class StoredPropertyTests
{
    private static readonly Article Sample = new() { Tags = ["b", "a"], Votes = [new("ann", 2), new("bob", -1)] };

    [Fact]
    public void ProtobufWritesASetThatItCannotRead()
    {
        using var stream = new MemoryStream();
        ProtoBuf.Serializer.Serialize(stream, new Direct { Tags = ["b", "a"] });
        Assert.Equal(6, stream.Length);
        stream.Position = 0;
        Assert.Throws<InvalidOperationException>(() => ProtoBuf.Serializer.Deserialize<Direct>(stream));
    }

    [Fact]
    public void MemoryPackRefusesBoth()
    {
        Assert.Throws<MemoryPackSerializationException>(() => MemoryPackSerializer.Serialize(Sample.Tags));
        Assert.Throws<MemoryPackSerializationException>(() => MemoryPackSerializer.Serialize(Sample.Votes));
    }

    [Fact]
    public void YamlWritesAMapAsAListOfPairs()
    {
        var map = PartialFunction.Point("ann", 2);
        Assert.Equal("- Key: ann\n  Value: 2\n", new Serializer().Serialize(map).ReplaceLineEndings("\n"));
        Assert.Equal("ann: 2", new Serializer().Serialize(map.ToDictionary()).Trim());
    }

    [Fact]
    public void StoredPropertiesRoundTripInAllThree()
    {
        foreach (Article article in new[] { Sample, new() })
        {
            Assert.Equal(article, ProtoBuf.Serializer.DeepClone(article));
            Assert.Equal(article, MemoryPackSerializer.Deserialize<Article>(MemoryPackSerializer.Serialize(article)));
            Assert.Equal(article, new Deserializer().Deserialize<Article>(new Serializer().Serialize(article)));
        }
    }

    [ProtoBuf.ProtoContract]
    public sealed class Direct
    {
        [ProtoBuf.ProtoMember(1)]
        public ListSet<string> Tags { get; set; } = [];
    }
}

// begin-snippet: app-stored
[ProtoBuf.ProtoContract, MemoryPackable]
public sealed partial record Article
{
    [MemoryPackIgnore, YamlIgnore]
    public ListSet<string> Tags { get; set; } = [];

    [MemoryPackIgnore, YamlIgnore]
    public PartialFunction<string, int> Votes { get; set; } = [];

    [ProtoBuf.ProtoMember(1, OverwriteList = true)]
    public string[] StoredTags { get => [.. Tags]; set => Tags = [.. value]; }

    [ProtoBuf.ProtoMember(2, OverwriteList = true)]
    public Dictionary<string, int> StoredVotes { get => Votes.ToDictionary(); set => Votes = [.. value]; }
}
// end-snippet
