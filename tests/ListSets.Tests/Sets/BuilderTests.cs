namespace ListSets.Tests;

public class BuilderTests
{
    [Property]
    public void AgreesWithAHashSetAndLeavesItsSnapshotsAlone(int[] start, (int Kind, int Item)[] steps)
    {
        ListSet<int>.Builder builder = start.ToListSet().ToBuilder();
        HashSet<int> model = [.. start];
        List<(ListSet<int> Snapshot, int[] Expected)> history = [];
        foreach ((int kind, int item) in steps)
        {
            switch (kind & 3)
            {
                case 0:
                    Assert.Equal(model.Add(item), builder.Add(item));
                    break;
                case 1:
                    Assert.Equal(model.Remove(item), builder.Remove(item));
                    break;
                case 2:
                    model.UnionWith([item, kind]);
                    builder.UnionWith([item, kind]);
                    break;
                default:
                    history.Add((builder.ToImmutable(), [.. model.Order()]));
                    break;
            }
            Assert.Equal((model.Count, model.Contains(kind)), (builder.Count, builder.Contains(kind)));
        }
        Assert.Equal(model.Order(), builder);
        Assert.Same(builder.ToImmutable(), builder.ToImmutable());
        Assert.All(history, entry => Assert.Equal(entry.Expected, entry.Snapshot.ToArray()));
    }

    [Fact]
    public void KeepsTheFirstCopyAndAddsNothingFromASourceThatFails()
    {
        ListSet<string>.Builder builder = ListSet.CreateBuilder<string>(StringComparer.OrdinalIgnoreCase);
        builder.Add("a");
        builder.UnionWith(["A", "b", "B"]);
        builder.UnionWith(builder);
        Assert.Throws<TimeoutException>(() => builder.UnionWith(Enumerable.Range(0, 2).Select(i => i == 0 ? "c" : throw new TimeoutException())));
        Assert.Equal("{a, b}", builder.ToImmutable().ToString());
        Assert.Equal(0, builder.ToListSet().IndexOf("A"));
    }
}
