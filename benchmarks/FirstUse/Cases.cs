using System.Collections.Immutable;
using ListSets;

namespace FirstUse;

/// <summary>A program's first few operations: create, union, Add and hash.</summary>
internal static class Cases
{
    public static int IntsInListSets() => ListSet.Create(3, 1, 2).Union(ListSet.Create(4, 2)).Add(0).GetHashCode();

    public static int IntsInTrees() =>
        ImmutableSortedSet.Create(3, 1, 2).Union(ImmutableSortedSet.Create(4, 2)).Add(0).GetHashCode();

    public static int RecordsInListSets()
    {
        var first = ListSet.Create(new Literal("c", true), new Literal("a", false), new Literal("b", true));
        var second = ListSet.Create(new Literal("d", true), new Literal("b", true));
        return first.Union(second).Add(new("a", true)).GetHashCode();
    }

    public static int RecordsInTrees()
    {
        var order = new LiteralOrder();
        var first = ImmutableSortedSet.Create<Literal>(order, new("c", true), new("a", false), new("b", true));
        var second = ImmutableSortedSet.Create<Literal>(order, new("d", true), new("b", true));
        return first.Union(second).Add(new("a", true)).GetHashCode();
    }

    private sealed class LiteralOrder : IComparer<Literal>
    {
        public int Compare(Literal? x, Literal? y) => string.CompareOrdinal(x!.Name, y!.Name) is not 0 and int sign
            ? sign
            : x.IsNegated.CompareTo(y.IsNegated);
    }
}

internal sealed record Literal(string Name, bool IsNegated);
