using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The kernel of an order by hash. A hash may be slow, so a merge takes each element's at most once.</summary>
internal sealed partial class HashKernel<T>(HashOrder<T> order) : Kernel<T>(order, new(order.CompareElements))
{
    private const long NotYet = long.MinValue;

    public override bool AreEqual(T x, T y) => order.Equals(x, y);

    // Only the first two that differ are hashed. They are parts of the inner sets that hold them.
    public override int Compare(ReadOnlySpan<T> left, ReadOnlySpan<T> right)
    {
        Guard.StackFor<T>();
        for (int i = 0; i < left.Length && i < right.Length; i++)
        {
            if (!order.Equals(left[i], right[i]))
                return order.Compare(left[i], right[i]);
        }
        return left.Length.CompareTo(right.Length);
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
        using var positions = new Scratch<int>(few.Length);
        var finger = new HashFinger<T>(order, many, many.Length / few.Length, stackalloc long[HashFinger<T>.MaxDepth]);
        for (int i = 0; i < few.Length; i++)
            positions.Span[i] = finger.Find(few[i], sharesPlaces: keep == Keep.Union);
        return Galloping.Assemble(left, right, keep, positions.Span);
    }

    private T[] MergeThrough(Span<T> merged, T[] left, T[] right, Keep keep)
    {
        int i = 0, j = 0, written = 0;
        long leftHash = NotYet, rightHash = NotYet;
        while (i < left.Length && j < right.Length)
        {
            T x = left[i], y = right[j];
            bool areSame = !typeof(T).IsValueType && ReferenceEquals(x, y);
            int sign = areSame ? 0 : HashAt(left, i, ref leftHash).CompareTo(HashAt(right, j, ref rightHash));
            int hash = (int)leftHash;
            if (sign == 0 && !areSame && !order.Equals(x, y))
                sign = order.CompareColliding(x, y, hash);

            if (keep.Has(sign < 0 ? Keep.LeftOnly : sign > 0 ? Keep.RightOnly : Keep.Both))
                merged[written++] = sign > 0 ? y : x;
            if (sign <= 0)
                (i, leftHash) = (i + 1, NotYet);
            if (sign >= 0)
                (j, rightHash) = (j + 1, NotYet);

            // The union keeps x in place of the equal y. If the next right element has the same hash, only y has a
            // place before it. So x must share that place, or it would get a later one once y is collected.
            bool replacesTwin = sign == 0 && !areSame && keep == Keep.Union;
            if (replacesTwin && j < right.Length && HashAt(right, j, ref rightHash) == hash)
                _ = order.CompareColliding(x, y, hash);
        }

        ReadOnlySpan<T> leftTail = new(left, i, left.Length - i), rightTail = new(right, j, right.Length - j);
        written = LinearMerge.AppendTails(leftTail, rightTail, keep, merged, written);
        return ResultOf(merged[..written], left, keep);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HashAt(T[] items, int index, ref long known)
    {
        if (known == NotYet)
        {
            Prefetch.Ahead<T>(items, index);
            known = order.GetHashCode(items[index]);
        }
        return (int)known;
    }
}
