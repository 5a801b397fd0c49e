using System.Globalization;

namespace ListSets.Tests;

[CollectionDefinition(nameof(AmbientCultureTests), DisableParallelization = true)]
[Collection(nameof(AmbientCultureTests))]
public class AmbientCultureTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void TextDoesNotPinTheThreadsCulture(bool suppressFlow) => Assert.Null(Probe.OnSmallStack(() =>
    {
        CultureInfo before = CultureInfo.DefaultThreadCurrentCulture;
        using AsyncFlowControl? flow = suppressFlow ? ExecutionContext.SuppressFlow() : null;
        try
        {
            CultureInfo.DefaultThreadCurrentCulture = new("de-DE");
            Assert.Equal("{(1.5, 2)}", ListSet.Create((1.5, 2)).ToString());
            Assert.Throws<KeyNotFoundException>(() => PartialFunction<double, int>.Empty[1.5]);

            CultureInfo.DefaultThreadCurrentCulture = new("fr-FR");
            Assert.Equal("fr-FR", CultureInfo.CurrentCulture.Name);
        }
        finally
        {
            CultureInfo.DefaultThreadCurrentCulture = before;
        }
    }));
}
