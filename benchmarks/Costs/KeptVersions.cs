namespace Costs;

/// <summary>Programs that keep many versions of a set, measured by the memory that then stays alive.</summary>
public sealed class KeptVersions() : Cell("kept versions", [5000])
{
    public override bool MeasuresMemory => true;

    protected override string[] Operations => ["undo history", "leaves of a search", "leaves that are asked"];

    public override Func<object> Prepare(string operation, int size) => operation switch
    {
        "undo history" => () => UndoHistory(size),
        "leaves of a search" => () => Leaves(size, lookupsOnTheWay: 100, lookupsAtTheEnd: 0),
        _ => () => Leaves(size, lookupsOnTheWay: 0, lookupsAtTheEnd: 400),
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

    private static ListSet<int>[] Leaves(int branches, int lookupsOnTheWay, int lookupsAtTheEnd)
    {
        ListSet<int> root = Enumerable.Range(0, 1000).ToListSet();
        return [.. Enumerable.Range(1, branches).Select(Branch)];

        ListSet<int> Branch(int number)
        {
            ListSet<int> set = root;
            for (int i = 0; i < 4; i++)
            {
                set = set.Add((-4 * number) + i);
                _ = Enumerable.Range(0, lookupsOnTheWay).Count(set.Contains);
            }
            _ = Enumerable.Range(0, lookupsAtTheEnd).Count(set.Contains);
            return set;
        }
    }
}
