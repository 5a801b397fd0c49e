using System.Numerics;

namespace ListSets.Tests;

/// <summary>Real rows keep bits to spare, so the bounds on the error are held to their word here.</summary>
public class PartialRankTests
{
    [Property]
    public void TheErrorCoversWhatDroppedBitsWouldHaveChanged(int seed)
    {
        var random = new Random(seed);
        var exact = new PartialRank(Long(), Long(), Long());
        PartialRank rough = exact.Leading(100);
        BigInteger scale = BigInteger.One << (int)(exact.Bits - 100);
        for (int step = 0; step < 4; step++)
        {
            BigInteger[] gaps =
            [
                exact.Rank - (rough.Rank * scale),
                exact.Rows - (rough.Rows * scale),
                exact.Helper - (rough.Helper * scale),
            ];
            Assert.True(exact.IsExact);
            Assert.All(gaps, gap => Assert.InRange(BigInteger.Abs(gap), 0, rough.Error * scale));

            var update = new RankUpdate(AnyForm(), AnyForm(), AnyForm(), random.Next(1, 50));
            exact = update.Apply(exact);
            rough = update.Apply(rough);
        }

        BigInteger Long() => BigInteger.Pow(random.Next(1000, 1010), 40);

        LinearForm AnyForm() => new(AnyFactor(), AnyFactor());

        int AnyFactor() => random.Next(-(1 << 20), 1 << 20) >> random.Next(21);
    }

    [Fact]
    public void TheErrorGrowsOnlyAsTheCountsMay()
    {
        var halving = new RankUpdate(passed: new(500), rows: new(500), helper: default, divisor: 1000);
        Assert.InRange(halving.Apply(new PartialRank(0, 1 << 30, 0, Error: 10)).Error, 10, 50);
    }

    [Theory]
    [InlineData(40, false)]
    [InlineData(100, true)]
    public void APartialRankIsPreciseEnoughOnlyWellAboveItsError(int bits, bool expected) =>
        Assert.Equal(expected, new PartialRank(0, BigInteger.Pow(3, 200), 0).Leading(bits).IsPreciseEnough);
}
