using ListSets;

namespace Consumer;

/// <summary>Holds the sets built from each row of the two tables to that row.</summary>
internal sealed class OrderCheck(Action<object, object?> expect) : IOrderCheck, IKeyCheck
{
    public void Check<T>(Func<Random, T> draw, IComparer<T>? comparer = null)
    {
        foreach (int length in new[] { 10, 100, 3000 })
            expect($"{typeof(T)}: True", $"{typeof(T)}: {KeyTable.Agrees(draw, comparer, new(length), length)}");
    }

    public void Ascending<T>(params T[][] groups)
    {
        var set = new ListSet<T>(Enumerable.Reverse(groups).SelectMany(group => group));
        expect($"{typeof(T)} has {groups.Length}", $"{typeof(T)} has {set.Count}");
        for (int index = 0; index < groups.Length; index++)
        {
            foreach (T value in groups[index])
            {
                expect($"{typeof(T)} at {index}", $"{typeof(T)} at {set.IndexOf(value)}");
                expect(set.GetHashCode(), set.Remove(value).Add(value).GetHashCode());
            }
        }
    }
}
