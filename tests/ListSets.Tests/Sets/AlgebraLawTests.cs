namespace ListSets.Tests;

public class AlgebraLawTests
{
    [Property]
    public bool Commutative(int[] xs, int[] ys) =>
        Holds(xs, ys, [], (a, b, _) => (a | b) == (b | a) && (a & b) == (b & a) && (a ^ b) == (b ^ a));

    [Property]
    public bool Associative(int[] xs, int[] ys, int[] zs) =>
        Holds(xs, ys, zs, (a, b, c) => ((a | b) | c) == (a | (b | c)) && ((a & b) & c) == (a & (b & c)));

    [Property]
    public bool Idempotent(int[] xs) =>
        Holds(xs, xs, [], (a, copy, _) => (a | copy) == a && (a & copy) == a && (a | a) == a && (a - a).IsEmpty);

    [Property]
    public bool Absorbing(int[] xs, int[] ys) =>
        Holds(xs, ys, [], (a, b, _) => (a | (a & b)) == a && (a & (a | b)) == a);

    [Property]
    public bool Distributive(int[] xs, int[] ys, int[] zs) =>
        Holds(xs, ys, zs, (a, b, c) => (a & (b | c)) == ((a & b) | (a & c)) && (a | (b & c)) == ((a | b) & (a | c)));

    [Property]
    public bool DeMorgan(int[] xs, int[] ys, int[] zs) =>
        Holds(xs, ys, zs, (a, b, c) => a - (b | c) == ((a - b) & (a - c)) && a - (b & c) == ((a - b) | (a - c)));

    [Property]
    public bool SubsetIsAPartialOrder(int[] xs, int[] ys, int[] zs) => Holds(xs, ys, zs, (a, b, c) =>
        a.IsSubsetOf(a) && (a.IsSubsetOf(b) && b.IsSubsetOf(a)) == (a == b) && (a & b).IsSubsetOf(a)
            && a.IsSubsetOf(a | c) && (a & b).IsSubsetOf(a | c));

    [Property]
    public bool ImageOfAUnion(int[] xs, int[] ys, Func<int, int> f) =>
        Holds(xs, ys, [], (a, b, _) => (a | b).Image(f) == (a.Image(f) | b.Image(f)));

    [Property]
    public bool ManyAtOnceIsAChain(int[] xs, int[] ys, int[] zs) =>
        Holds(
            xs,
            ys,
            zs,
            (a, b, c) =>
                ListSet.UnionAll([xs, ys, zs]) == (a | b | c) && ListSet.IntersectAll([xs, ys, zs]) == (a & b & c));

    [Property]
    public bool ThePowerSetHasTwoToTheNDistinctRows(int[] xs, SubsetOrder order) =>
        Holds(
            [.. xs.Take(7)],
            [],
            [],
            (a, _, _) =>
                a.PowerSet(order).ToListSet().Count == 1 << a.Count && a.PowerSet(order).Count == 1 << a.Count);

    [Property]
    public bool OrderEqualityAndHashAgree(bool[] xs, bool[] ys, bool[] zs) =>
        Holds(Bits(xs), Bits(ys), Bits(zs), (a, b, c) =>
        a.CompareTo(b) == -b.CompareTo(a)
        && (a.CompareTo(b) == 0) == (a == b)
        && (a != b || a.GetHashCode() == b.GetHashCode())
        && (a.CompareTo(b) > 0 || b.CompareTo(c) > 0 || a.CompareTo(c) <= 0));

    private static int[] Bits(bool[] flags) =>
        [.. flags.Take(3).Index().Where(flag => flag.Item).Select(flag => flag.Index)];

    private static bool Holds(int[] xs, int[] ys, int[] zs, Func<ListSet<int>, ListSet<int>, ListSet<int>, bool> law) =>
        law([.. xs], [.. ys], [.. zs]);
}
