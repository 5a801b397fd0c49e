using Mapster;
using Riok.Mapperly.Abstractions;

namespace ListSets.ApplicationTests;

public sealed class Poll
{
    public PartialFunction<string, int> Votes { get; set; } = PartialFunction.Point("yes", 7);
}

public sealed class ReadOnlyPoll
{
    public IReadOnlyDictionary<string, int> Votes { get; set; } = PartialFunction.Point("yes", 7);
}

public sealed class PollDto
{
    public Dictionary<string, int> Votes { get; set; }
}

public sealed class NoteDto
{
    public List<string> Tags { get; set; } = ["b", "a"];
}

public sealed class SettableNote
{
    public ListSet<string> Tags { get; set; } = [];
}

public sealed class GetOnlyNote
{
    public ListSet<string> Tags { get; } = [];
}

[Riok.Mapperly.Abstractions.Mapper(RequiredMappingStrategy = RequiredMappingStrategy.None)]
public static partial class NoteMapper
{
    public static partial SettableNote ToSettable(NoteDto dto);

    public static partial GetOnlyNote ToGetOnly(NoteDto dto);
}

// The manual warns of each failure here. If a mapper ever learns better, the warning can go.
public class MapperTests
{
    [Fact]
    public void MapsterCopiesAMapsOwnPropertiesInPlaceOfItsPairs()
    {
        Dictionary<string, object> copy = new Poll().Votes.Adapt<Dictionary<string, object>>();
        Assert.Equal((true, false), (copy.ContainsKey("Count"), copy.ContainsKey("yes")));
    }

    [Fact]
    public void WithValuesOfAnotherTypeItThrows() =>
        Assert.ThrowsAny<Exception>(() => new Poll().Votes.Adapt<Dictionary<string, int>>());

    [Fact]
    public void MapsterReadsAPropertyThatIsDeclaredAsTheInterface() =>
        Assert.Equal(7, Assert.Single(new ReadOnlyPoll().Adapt<PollDto>().Votes).Value);

    [Fact]
    public void MapsterCannotMakeASet() => Assert.ThrowsAny<Exception>(() => new NoteDto().Adapt<SettableNote>());

    [Fact]
    public void MapWithCuresBoth()
    {
        var config = new TypeAdapterConfig();

        // begin-snippet: app-mapster
        config.NewConfig<PartialFunction<string, int>, Dictionary<string, int>>().MapWith(map => map.ToDictionary());
        config.NewConfig<List<string>, ListSet<string>>().MapWith(list => list.ToListSet(null));
        // end-snippet

        Assert.Equal(KeyValuePair.Create("yes", 7), Assert.Single(new Poll().Adapt<PollDto>(config).Votes));
        Assert.Equal(["a", "b"], new NoteDto().Adapt<SettableNote>(config).Tags);
    }

    [Fact]
    public void AutoMapperCannotMakeASetWithoutAConverter()
    {
        Assert.Throws<AutoMapper.AutoMapperMappingException>(() => Map(_ => { }));
        SettableNote note =
            Map(maps => maps.CreateMap<List<string>, ListSet<string>>().ConvertUsing(list => list.ToListSet(null)));
        Assert.Equal(["a", "b"], note.Tags);

        static SettableNote Map(Action<AutoMapper.IMapperConfigurationExpression> more) =>
            new AutoMapper.MapperConfiguration(maps =>
            {
                maps.CreateMap<NoteDto, SettableNote>();
                more(maps);
            }).CreateMapper().Map<SettableNote>(new NoteDto());
    }

    [Fact]
    public void MapperlyFillsOnlyASetThatHasASetter()
    {
        Assert.Equal(["a", "b"], NoteMapper.ToSettable(new()).Tags);
        Assert.Empty(NoteMapper.ToGetOnly(new()).Tags);
    }
}
