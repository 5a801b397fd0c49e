namespace ListSets.Tests;

public class StringKernelTests
{
    // Keys that tie still sort correctly, only slowly, so no model test would notice.
    [Theory]
    [InlineData("ab", 8)]
    [InlineData("a\u00FE\u00FF\u4E00\u4E01\uFFFF", 2)]
    public void PackedKeysTellShortStringsApartInOrder(string alphabet, int length)
    {
        ulong[] keys = [.. Combinatorics.CartesianPower(alphabet, length).Select(text => StringKernel.Pack(text.AsSpan()))];
        Assert.Equal(keys.Distinct().Order(), keys);
    }
}
