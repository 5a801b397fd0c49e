namespace Costs;

/// <summary>
/// A kind of element in a shape of data. Each has a process of its own, so that the JIT tunes for it alone.
/// </summary>
public abstract class Cell(string name, int[] sizes)
{
    public string Name => name;

    public IEnumerable<(string Operation, int Size)> Rows =>
        from size in sizes
        from operation in Operations
        select (operation, size);

    /// <summary>Whether a row's cost is the bytes that its result keeps alive, and not its time.</summary>
    public virtual bool MeasuresMemory => false;

    protected abstract string[] Operations { get; }

    public abstract Func<object> Prepare(string operation, int size);
}

public sealed class Cell<T>(string name, int[] sizes, Func<int, T> make, IComparer<T> comparer = null)
    : Cell(name, sizes)
{
    // The most elements that one call looks up or edits.
    private const int Probes = 100;

    private readonly Dictionary<int, (T[] Left, T[] Right)> _values = [];

    protected override string[] Operations =>
    [
        "sort", "union", "intersect", "subtract", "subset", "equals", "hash", "IndexOf", "Contains often",
        "Contains in a new set", "Add and Remove", "search", "builder",
    ];

    public override Func<object> Prepare(string operation, int size)
    {
        if (!_values.ContainsKey(size))
            _values[size] = (Draw(size, seed: 1), Draw(size, seed: 2));

        (T[] left, T[] right) = _values[size];
        ListSet<T> a = left.ToListSet(comparer), b = right.ToListSet(comparer);
        T[] probes = [.. right.Take(Probes)];
        return operation switch
        {
            "sort" => () => left.ToListSet(comparer),
            "union" => () => a | b,
            "intersect" => () => a & b,
            "subtract" => () => a - b,
            "subset" => With(b & a, part => part.IsSubsetOf(a)),
            "equals" => With(Draw(size, seed: 1).ToListSet(comparer), copy => copy == a),
            "hash" => () => new ListSet<T>(a, comparer).GetHashCode(),
            "IndexOf" => () => probes.Sum(a.IndexOf),
            "Contains often" => With(AskedOften(a, right), asked => probes.Count(asked.Contains)),
            "Contains in a new set" => () => right.Count(new ListSet<T>(a, comparer).Contains),
            "Add and Remove" => () => probes.Aggregate(a, (set, x) => set.Add(x).Remove(set.Min)),
            "search" => () => left.Concat(right).Aggregate(a.Clear(), (set, x) => set.Contains(x) ? set : set.Add(x)),
            _ => () => Built(left),
        };
    }

    private static Func<object> With(ListSet<T> prepared, Func<ListSet<T>, object> operation) =>
        () => operation(prepared);

    private static ListSet<T> AskedOften(ListSet<T> set, T[] values)
    {
        _ = values.Concat(values).Count(set.Contains);
        return set;
    }

    private ListSet<T> Built(T[] values)
    {
        ListSet<T>.Builder builder = ListSet.CreateBuilder(comparer);
        foreach (T value in values)
            builder.Add(value);
        return builder.ToImmutable();
    }

    // Half of a second draw is in the first, as separate copies.
    private T[] Draw(int size, int seed)
    {
        int[] ids = [.. Enumerable.Range(0, 2 * size)];
        new Random(seed).Shuffle(ids);
        return Array.ConvertAll(ids[..size], make.Invoke);
    }
}
