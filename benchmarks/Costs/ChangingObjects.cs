namespace Costs;

/// <summary>The worst case for places: many equal objects collide, and then change, oldest first.</summary>
public sealed class ChangingObjects() : Cell("classes by hash, changing", [300, 30_000])
{
    protected override string[] Operations => ["collide twice"];

    public override Func<object> Prepare(string operation, int size) => () =>
    {
        // Each call has a table of its own.
        IComparer<Draft> order =
            ListSet.OrderByHash(EqualityComparer<Draft>.Create((x, y) => x.Id == y.Id, draft => Math.Abs(draft.Id)));
        Draft[] drafts = [.. Enumerable.Range(0, size).Select(_ => new Draft { Id = 1 })];
        int count = drafts.Sum(Collide);
        for (int i = 0; i < size; i++)
            drafts[i].Id = 2 + i;
        return count + drafts.Sum(Collide);

        int Collide(Draft draft) => ListSet.Create(order, new Draft { Id = -draft.Id }, draft).Count;
    };
}
