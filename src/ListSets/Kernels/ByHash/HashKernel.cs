namespace ListSets;

/// <summary>The kernel of an order by hash. A hash may be slow, so a merge takes each element's at most once.</summary>
internal sealed partial class HashKernel<T>(HashOrder<T> order) : Kernel<T>(order, new(order.Compare))
{
    public override bool AreEqual(T x, T y) => order.Equals(x, y);

    public override bool AreEqual(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
    {
        Guard.StackFor<T>();
        return new SequenceEquality<T>(order).AreEqual(left, right);
    }

    public override T[] Merge(T[] left, T[] right, Keep keep)
    {
        if (left.Length == 0 || right.Length == 0 || ReferenceEquals(left, right))
            return base.Merge(left, right, keep);
        if (IsLopsided(left.Length, right.Length))
            return MergeLopsided(left, right, keep);

        int capacity = keep.Capacity(left.Length, right.Length);
        if (capacity <= ShortSets.MaxSortLength)
            return MergeThrough(new T[capacity], left, right, keep);

        using var scratch = new Scratch<T>(capacity);
        return MergeThrough(scratch.Span, left, right, keep);
    }

    public override int Count(ReadOnlySpan<T> few, ReadOnlySpan<T> many, bool present, int enough)
    {
        int gap = Math.Max(1, many.Length / Math.Max(1, few.Length)), count = 0;
        var finger = new HashFinger<T>(order, many, gap, stackalloc long[HashFinger<T>.MaxDepth]);
        for (int i = 0; i < few.Length && count < enough; i++)
            count += present == (finger.Find(few[i], sharesPlaces: false) >= 0) ? 1 : 0;
        return count;
    }

    private T[] MergeLopsided(T[] left, T[] right, Keep keep)
    {
        (T[] few, T[] many) = left.Length <= right.Length ? (left, right) : (right, left);
        using var places = new Scratch<int>(few.Length);
        var finger = new HashFinger<T>(order, many, many.Length / few.Length, stackalloc long[HashFinger<T>.MaxDepth]);
        for (int i = 0; i < few.Length; i++)
            places.Span[i] = finger.Find(few[i], sharesPlaces: keep == Keep.Union);
        return Galloping.Assemble(left, right, keep, places.Span);
    }

    private T[] MergeThrough(Span<T> merged, T[] left, T[] right, Keep keep)
    {
        int i = 0, j = 0, written = 0;
        int leftHash = order.GetHashCode(left[0]), rightHash = order.GetHashCode(right[0]);
        while (i < left.Length && j < right.Length)
        {
            int hash = leftHash;
            int sign = hash == rightHash ? 0 : hash < rightHash ? -1 : 1;
            if (sign == 0 && !order.Equals(left[i], right[j]))
                sign = order.CompareColliding(left[i], right[j], hash);

            if (keep.Has(sign < 0 ? Keep.LeftOnly : sign > 0 ? Keep.RightOnly : Keep.Both))
                merged[written++] = sign > 0 ? right[j] : left[i];
            if (sign <= 0 && ++i < left.Length)
                leftHash = HashAt(left, i);
            if (sign >= 0 && ++j < right.Length)
                rightHash = HashAt(right, j);

            // The left copy is about to stand before one that it has never met, so it takes its twin's place.
            if (sign == 0 && keep == Keep.Union && j < right.Length && rightHash == hash)
                _ = order.CompareColliding(left[i - 1], right[j - 1], hash);
        }

        ReadOnlySpan<T> leftTail = new(left, i, left.Length - i), rightTail = new(right, j, right.Length - j);
        written = LinearMerge.AppendTails(leftTail, rightTail, keep, merged, written);
        return ResultOf(merged[..written], left, keep);
    }

    private int HashAt(T[] items, int index)
    {
        Prefetch.Ahead<T>(items, index);
        return order.GetHashCode(items[index]);
    }
}
