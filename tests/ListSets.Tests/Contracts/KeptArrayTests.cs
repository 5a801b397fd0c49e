using System.Collections.ObjectModel;

namespace ListSets.Tests;

/// <summary>A source that remembers the array that it was copied to, and writes to it later.</summary>
public class KeptArrayTests
{
    private static readonly Dictionary<string, Func<IEnumerable<int>, IEnumerable<int>>> Makers = new()
    {
        ["set"] = source => source.ToListSet(),
        ["constructor"] = source => new ListSet<int>(source),
        ["union"] = source => ListSet<int>.Empty.Union(source),
        ["UnionAll"] = source => ListSet.UnionAll([source]),
        ["IntersectAll"] = source => ListSet.IntersectAll([source]),
        ["builder"] = Built,
        ["family"] = source => Combinatorics.Permutations(source).Take(1).SelectMany(row => row),
        ["product"] = source => Combinatorics.CrossProduct(source, "a").Select(pair => pair.Item1),
        ["product of lists"] = source => Combinatorics.CrossProduct([source]).Select(row => row[0]),
    };

    public static TheoryData<string> Kinds => [.. Makers.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void NothingMadeFromItChanges(string kind)
    {
        Check(source => source);
        Check(source => source.Concat([]));
        Check(source => source.DefaultIfEmpty());

        void Check(Func<IEnumerable<int>, IEnumerable<int>> wrap)
        {
            var source = new ArrayKeeper();
            IEnumerable<int> made = Makers[kind](wrap(source));
            source.Kept.AsSpan().Clear();
            Assert.Equal("1 2 3", string.Join(' ', made));
        }
    }

    private static ListSet<int>.Builder Built(IEnumerable<int> source)
    {
        ListSet<int>.Builder builder = ListSet.CreateBuilder<int>();
        builder.UnionWith(source);
        return builder;
    }

    private sealed class ArrayKeeper() : Collection<int>([1, 2, 3]), ICollection<int>
    {
        public int[] Kept { get; private set; }

        void ICollection<int>.CopyTo(int[] array, int arrayIndex) => CopyTo(Kept = array, arrayIndex);
    }
}
