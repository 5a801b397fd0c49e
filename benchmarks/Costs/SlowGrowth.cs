namespace Costs;

/// <summary>A large set that was made at once, and is then asked far more often than it grows.</summary>
public sealed class SlowGrowth() : Cell("text, slow growth", [3000, 10_000])
{
    private const int Count = 50_000, LookupsPerAddition = 100;

    protected override string[] Operations => ["Add, and Contains often"];

    public override Func<object> Prepare(string operation, int size)
    {
        string[] words = [.. Enumerable.Range(0, Count + size).Select(i => $"word {i * 7919 % 1_000_003}")];
        ListSet<string> start = words.Take(Count).ToListSet();
        return () => Enumerable.Range(0, size).Aggregate(start, AskAndAdd);

        ListSet<string> AskAndAdd(ListSet<string> set, int step)
        {
            _ = words.Skip(step * LookupsPerAddition % Count).Take(LookupsPerAddition).Count(set.Contains);
            return set.Add(words[Count + step]);
        }
    }
}
