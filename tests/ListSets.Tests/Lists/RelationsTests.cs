namespace ListSets.Tests;

public class RelationsTests
{
    [Fact]
    public void SymmetricCore()
    {
        Assert.Equal([(1, 2), (2, 1)], Relations.SymmetricCore([(1, 2), (2, 3), (2, 1)]).ToArray());
        Assert.Equal(
            [("a", null), (null, "A"), ("c", "c")],
            Relations.SymmetricCore(
                [("a", null), ("a", "b"), (null, "A"), ("c", "c")], StringComparer.OrdinalIgnoreCase).ToArray());
        Assert.Empty(Relations.SymmetricCore([(1, 2), (2, 3)], new HashedBy(_ => 0)));
    }

    [Property]
    public void DepthFirstIsRecursivePreorder((byte From, byte To)[] edges)
    {
        ILookup<int, int> graph = edges.ToLookup(edge => edge.From % 12, edge => edge.To % 12);
        List<int> preorder = [];
        Visit(0);
        Assert.Equal(preorder, Relations.DepthFirst(0, node => graph[node]));
        Assert.Equal(preorder.Where(int.IsOddInteger), Relations.FindAll(0, node => graph[node], int.IsOddInteger));
        Assert.Equal(
            (preorder.Exists(int.IsOddInteger), preorder.Find(int.IsOddInteger)),
            (Relations.TryFind(0, node => graph[node], int.IsOddInteger, out int found), found));

        void Visit(int node)
        {
            if (preorder.Contains(node))
                return;
            preorder.Add(node);
            graph[node].ToList().ForEach(Visit);
        }
    }

    [Fact]
    public void LongPathsAndEndlessGraphsWork()
    {
        Assert.Equal(1_000_000, Relations.DepthFirst(1, node => node < 1_000_000 ? [node + 1] : []).Count());
        Assert.Equal([0, 1, 2], Relations.DepthFirst(0, _ => Enumerable.InfiniteSequence(0, 1)).Take(3));
        Assert.True(Relations.TryFind(0, _ => throw new TimeoutException(), node => node == 0, out _));
        Assert.Equal(["a", null], Relations.DepthFirst("a", _ => ["A", null], StringComparer.OrdinalIgnoreCase));
        Probe.Refuses<InvalidOperationException>(
            null, "successors function returned null", () => Relations.DepthFirst(0, _ => null).ToList());
    }

    [Fact]
    public void AnEarlyEndClosesEverySuccessorList()
    {
        OneShot<int>[] lists = [new([1, 3]), new([2, 3])];
        Assert.True(Relations.TryFind(0, node => lists[node], node => node == 2, out _));
        Assert.All(lists, list => Assert.Equal(1, list.Disposed));
    }
}
