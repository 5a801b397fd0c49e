using System.Numerics;

namespace ListSets;

/// <summary>Every order of every k items of a multiset, once, for k below n.</summary>
internal sealed class DistinctArrangementScheme(Multiset source, int k) : MultisetScheme(source, k)
{
    // The items outside the largest group are at least as many as the slots that have a choice.
    protected override int CountBitsAtLeast => Math.Min(Length, Source.ItemCount - Source.LargestSize);

    // Shared between threads, so only copies of it are used up.
    private WordCounts AllWords => field ??= new(Source.Sizes, Length);

    public override BigInteger Rank(int[] positions)
    {
        var words = new WordCounts(AllWords);
        BigInteger rank = 0;
        foreach (int group in GroupsOf(positions))
        {
            rank += words.Before(group);
            words.Use(group);
        }
        return rank;
    }

    public override int[] Unrank(BigInteger rank)
    {
        var words = new WordCounts(AllWords);
        int[] groups = new int[Length];
        for (int slot = 0; slot < Length; slot++)
        {
            int group = words.LetterAt(rank);
            rank -= words.Before(group);
            words.Use(group);
            groups[slot] = group;
        }
        return Source.PositionsOf(groups)!;
    }

    public override ChoiceGraph Graph() => new OrderGraph(Source.ItemCount, Length, Source);

    public override Cursor<T> CursorAt<T>(T[] items, int[] positions) => new Stepper<T>(items, positions, Source);

    protected override BigInteger ComputeCount() => AllWords.Total;

    private sealed class Stepper<T> : SeatingCursor<T>
    {
        private readonly Multiset _source;

        public Stepper(T[] items, int[] positions, Multiset source)
            : base(items, positions, source.Sizes, positions.Select(source.GroupOf)) => _source = source;

        protected override int GroupOf(int position) => _source.GroupOf(position);

        protected override int PositionOf(int group, int seat) => _source.StartOf(group) + seat;
    }
}
