namespace Costs;

/// <summary>Programs that keep many versions of a set, measured by the memory that then stays alive.</summary>
public sealed class KeptVersions() : Cell("kept versions", [5000])
{
    public override bool MeasuresMemory => true;

    protected override string[] Operations =>
        ["undo history", "leaves of a search", "leaves that are asked", "long branches of a large set"];

    public override Func<object> Prepare(string operation, int size) => operation switch
    {
        "undo history" => () => UndoHistory(size),
        "leaves of a search" => () => Leaves(size, lookupsOnTheWay: 100, lookupsAtTheEnd: 0),
        "leaves that are asked" => () => Leaves(size, lookupsOnTheWay: 0, lookupsAtTheEnd: 400),
        _ => () => Leaves(branches: 20, lookupsOnTheWay: 10, lookupsAtTheEnd: 0, count: 50_000, additions: 1800),
    };

    private static List<ListSet<string>> UndoHistory(int versions)
    {
        string[] words = [.. Enumerable.Range(0, 10_000).Select(i => $"word {i}")];
        List<ListSet<string>> history = [words.ToListSet()];
        for (int i = 1; i < versions; i++)
        {
            _ = words.Skip(i).Take(100).Count(history[^1].Contains);
            history.Add(i % 30 == 0 ? history[^1].Remove(words[i]) : history[^1].Add($"new {i}"));
        }
        return history;
    }

    private static ListSet<int>[] Leaves(
        int branches, int lookupsOnTheWay, int lookupsAtTheEnd, int count = 1000, int additions = 4)
    {
        ListSet<int> root = Enumerable.Range(0, count).ToListSet();
        return [.. Enumerable.Range(1, branches).Select(Branch)];

        ListSet<int> Branch(int number)
        {
            ListSet<int> set = root;
            for (int i = 0; i < additions; i++)
            {
                set = set.Add((-additions * number) + i);
                _ = Enumerable.Range(0, lookupsOnTheWay).Count(set.Contains);
            }
            _ = Enumerable.Range(0, lookupsAtTheEnd).Count(set.Contains);
            return set;
        }
    }
}
