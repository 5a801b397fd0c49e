using ListSets;

namespace Tour;

internal static class Dominators
{
    public static void Run()
    {
        // begin-snippet: dominators
        Block entry = new("entry"), test = new("test", entry), then = new("then", test), exit = new("exit", test, then);
        var blocks = ListSet.Create(ListSet.OrderByHash<Block>(), entry, test, then, exit);

        // A block's dominators are itself, and those that all its predecessors have.
        var dominators = blocks.ToPartialFunction(block => block, _ => blocks).SetItem(entry, blocks & [entry]);
        for (PartialFunction<Block, ListSet<Block>>? before = null; before != dominators;)
        {
            before = dominators;
            foreach (Block block in blocks.Remove(entry))
            {
                ListSet<Block> shared = ListSet.IntersectAll(block.Predecessors.Select(from => dominators[from]));
                dominators = dominators.SetItem(block, shared.Add(block));
            }
        }
        Console.WriteLine(dominators[exit].Image(block => block.Name)); // {entry, exit, test}
        // end-snippet
    }

    // begin-snippet: dominators-block
    private sealed class Block(string name, params Block[] predecessors)
    {
        public string Name => name;

        public Block[] Predecessors => predecessors;
    }
    // end-snippet
}
