namespace ListSets.Tests;

/// <summary>.NET Framework may hash different bits apart, so equal values must come to the same bits.</summary>
public class ScalarHashTests
{
    [Fact]
    public void EqualDecimalsAreHashedFromTheSameBits()
    {
        Alike(1m, 1.0000000000000000000000000000m);
        Alike(-2.5m, -2.500m);
        Alike(19897.833333333333333m, 19897.833333333333333000000m);
        Alike(0.0000000000000000000000001m, 0.0000000000000000000000001000m);
        Assert.NotEqual(Bits(0.5m), Bits(0.25m));
        Assert.Equal((decimal.MaxValue, 0), ScalarHash.WholeParts(decimal.MaxValue));

        static void Alike(decimal x, decimal y) => Assert.Equal(Bits(x), Bits(y));

        static int[] Bits(decimal number)
        {
            (decimal whole, decimal fraction) = ScalarHash.WholeParts(number);
            return [.. decimal.GetBits(whole), .. decimal.GetBits(fraction)];
        }
    }

    [Fact]
    public void ATuplesOwnHashIsNotUsedOverThem() => Assert.All(
        [typeof((int, decimal)), typeof((int, double?)), typeof(float?)],
        type => Assert.False(Shape.Of(type).HasPlainHash));
}
