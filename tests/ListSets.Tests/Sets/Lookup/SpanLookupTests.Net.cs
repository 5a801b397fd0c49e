namespace ListSets.Tests;

public class SpanLookupTests
{
    [Theory]
    [InlineData(StringComparison.Ordinal)]
    [InlineData(StringComparison.OrdinalIgnoreCase)]
    [InlineData(StringComparison.InvariantCultureIgnoreCase)]
    public void ASpanIsFoundExactlyWhenItsStringIs(StringComparison comparison)
    {
        var comparer = StringComparer.FromComparison(comparison);
        var random = new Random(1);
        string[] words = [.. Probe.Range(3000).Select(_ => random.GetString("aAbé\u00C9[{ı", random.Next(7)))];
        foreach (int count in new[] { 0, 1, 10, 1000 })
        {
            ListSet<string> set = words[..count].ToListSet(comparer).Add(null);
            var map = PartialFunction.Create(words[..count], words[..count], comparer);
            foreach (string word in words)
            {
                Assert.Equal(set.IndexOf(word) >= 0, set.Contains(word.AsSpan()));
                Assert.Equal(map.ContainsKey(word), map.ContainsKey(word.AsSpan()));
                Assert.Equal(map.GetValueOrDefault(word), map.TryGetValue(word.AsSpan(), out var value) ? value : null);
            }
        }
    }

    [Theory]
    [InlineData(StringComparison.Ordinal)]
    [InlineData(StringComparison.OrdinalIgnoreCase)]
    public void TheOrdinalComparersMakeNoString(StringComparison comparison)
    {
        var comparer = StringComparer.FromComparison(comparison);
        ListSet<string> set = ListSet.Create(comparer, "if", "else");
        var map = set.ToPartialFunction(word => word, word => word.Length, comparer);
        Assert.Equal(0, Probe.AllocatedBy(() => _ = set.Contains("if".AsSpan()) & map.ContainsKey("if".AsSpan())));
    }
}
