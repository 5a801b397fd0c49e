namespace ListSets.Tests;

public sealed record Labelled(string Label, int Number);

/// <summary>The laws of sets, for one kind of element, at sizes on both sides of every threshold.</summary>
[Properties(MaxTest = 60)]
public abstract class AlgebraLawTests<T>(Func<int, T> make, IComparer<T> comparer = null)
{
    // Where the ranked and the short sort, the index, the short merge, sort keys, stack buffers and edits start or end.
    private static readonly int[] Sizes =
        [0, 1, 2, 5, 6, 7, 12, 13, 15, 16, 17, 31, 33, 48, 49, 63, 64, 129, 255, 257, 700];

    private delegate bool Law(ListSet<T> a, ListSet<T> b, ListSet<T> c);

    [Property]
    public bool Commutative(int seed) =>
        Holds(seed, (a, b, _) => (a | b) == (b | a) && (a & b) == (b & a) && (a ^ b) == (b ^ a));

    [Property]
    public bool Associative(int seed) =>
        Holds(seed, (a, b, c) => ((a | b) | c) == (a | (b | c)) && ((a & b) & c) == (a & (b & c)));

    [Property]
    public bool Idempotent(int seed) =>
        Holds(seed, (a, _, _) => (a | a.ToArray()) == a && (a & a.ToArray()) == a && (a | a) == a && (a - a).IsEmpty);

    [Property]
    public bool Absorbing(int seed) => Holds(seed, (a, b, _) => (a | (a & b)) == a && (a & (a | b)) == a);

    [Property]
    public bool Distributive(int seed) =>
        Holds(seed, (a, b, c) => (a & (b | c)) == ((a & b) | (a & c)) && (a | (b & c)) == ((a | b) & (a | c)));

    [Property]
    public bool DeMorgan(int seed) =>
        Holds(seed, (a, b, c) => a - (b | c) == ((a - b) & (a - c)) && a - (b & c) == ((a - b) | (a - c)));

    [Property]
    public bool MembershipDefinesEachOperation(int seed) => Holds(seed, (a, b, c) =>
    {
        (ListSet<T> either, ListSet<T> both, ListSet<T> first, ListSet<T> one) = (a | b, a & b, a - b, a ^ b);
        return a.Concat(b).Concat(c).All(x =>
            either.Contains(x) == (a.Contains(x) || b.Contains(x))
            && both.Contains(x) == (a.Contains(x) && b.Contains(x))
            && first.Contains(x) == (a.Contains(x) && !b.Contains(x))
            && one.Contains(x) == (a.Contains(x) != b.Contains(x)));
    });

    [Property]
    public bool SubsetIsAPartialOrder(int seed) => Holds(seed, (a, b, c) =>
        a.IsSubsetOf(a)
        && (a.IsSubsetOf(b) && b.IsSubsetOf(a)) == (a == b)
        && (a & b).IsSubsetOf(a)
        && (a & b).IsSubsetOf(a | c)
        && a.IsProperSubsetOf(a | c) == !c.IsSubsetOf(a));

    [Property]
    public bool ImageOfAUnion(int seed) => Holds(seed, (a, b, c) =>
    {
        return Image(a | b) == (Image(a) | Image(b));

        ListSet<T> Image(ListSet<T> set) => set.Image(x => make(Math.Abs(c.IndexOf(x))), comparer);
    });

    [Property]
    public bool ManyAtOnceIsAChain(int seed) => Holds(seed, (a, b, c) =>
        ListSet.UnionAll([a, b.ToArray(), c, a, b, c]) == (a | b | c)
        && ListSet.IntersectAll([a, b.ToArray(), c]) == (a & b & c));

    [Property]
    public bool ThePowerSetHasTwoToTheNDistinctRows(int seed, SubsetOrder order) => Holds(seed, (a, _, _) =>
    {
        ListSet<T> few = a.Take(7).ToListSet(comparer);
        return few.PowerSet(order).ToListSet().Count == 1 << few.Count && few.PowerSet(order).Count == 1 << few.Count;
    });

    [Property]
    public bool OrderEqualityAndHashAgree(int seed) => Holds(seed, (a, b, c) =>
        a.CompareTo(b) == -b.CompareTo(a)
        && (a.CompareTo(b) == 0) == (a == b)
        && a.GetHashCode() == ((b & a) | (a - b)).GetHashCode()
        && (a.CompareTo(b) > 0 || b.CompareTo(c) > 0 || a.CompareTo(c) <= 0));

    private bool Holds(int seed, Law law)
    {
        var random = new Random(seed);
        int[] sizes = random.GetItems(Sizes, 3);
        return law(Draw(sizes[0]), Draw(sizes[1]), Draw(sizes[2]));

        ListSet<T> Draw(int size)
        {
            int[] ids = [.. Enumerable.Range(0, (2 * sizes.Max()) + 1)];
            random.Shuffle(ids);
            T[] values = Array.ConvertAll(ids[..(size + 1)], make.Invoke);
            ListSet<T> set = random.Next(2) == 0 ? values[1..].ToListSet(comparer) : ByEdits(values);
            Assert.Equal(size, set.Count);
            return set;
        }
    }

    /// <summary>The set of all but the first value.</summary>
    private ListSet<T> ByEdits(T[] values)
    {
        ListSet<T> start = values[..(values.Length / 2)].ToListSet(comparer);
        ListSet<T> set = values[start.Count..].Aggregate(start, (grown, value) => grown.Add(value)).Remove(values[0]);
        Assert.Equal(set.Count >= 255, set.IsTree);
        return set;
    }
}

public class IntLawTests() : AlgebraLawTests<int>(id => id - 20);

public class StringLawTests() : AlgebraLawTests<string>(id => id == 0 ? null : $"a common start {id}");

public class RecordLawTests() : AlgebraLawTests<Labelled>(id => new($"{id % 5}", id));

public class FormulaLawTests() : AlgebraLawTests<Term>(Formulas.Numbered);

public class NestedSetLawTests()
    : AlgebraLawTests<ListSet<int>>(id => Probe.Range(11).Filter(bit => ((id >> bit) & 1) == 1));

public class ComparerLawTests() : AlgebraLawTests<int>(id => id, Comparer<int>.Create((x, y) => y.CompareTo(x)));
