namespace Costs;

/// <summary>A grown set whose index was chosen for short texts, before long ones with one start came.</summary>
public sealed class LateLookAlikes() : Cell("text, late look-alikes", [7000])
{
    protected override string[] Operations => ["Contains often"];

    public override Func<object> Prepare(string operation, int size)
    {
        string[] urls = [.. Enumerable.Range(0, size).Select(i => $"https://example.org/shop/items/{i:D5}")];
        ListSet<string> set = Enumerable.Range(0, 8300).Select(i => $"{i}").Concat(urls)
            .Aggregate(ListSet<string>.Empty, (seen, text) => seen.Contains(text) ? seen : seen.Add(text));
        return () => urls.Count(set.Contains);
    }
}
