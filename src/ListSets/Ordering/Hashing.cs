namespace ListSets;

internal static class Hashing
{
    /// <summary>Folds a value into a running hash, so that every bit of both affects the result.</summary>
    public static int Mix(int hash, int value)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong bits = ((((ulong)(uint)hash << 32) | (uint)value) + 1) * GoldenRatio;
        return (int)(((bits ^ (bits >> 32)) * GoldenRatio) >> 32);
    }

    /// <summary>A hash on which any two sequences that are equal under the comparer agree.</summary>
    public static int OfElements<T>(ReadOnlySpan<T> elements, IComparer<T> comparer)
    {
        Guard.StackFor<T>();
        int hash = Mix(0, elements.Length);
        if (ReferenceEquals(comparer, DefaultOrder<T>.Comparer))
        {
            foreach (T element in elements)
                hash = Mix(hash, Default<T>.OwnHashAgrees ? element?.GetHashCode() ?? 0 : BoxedHash.Instance.GetHashCode(element));
        }
        else if (comparer is IEqualityComparer<T> equality)
        {
            foreach (T element in elements)
                hash = Mix(hash, element is null ? 0 : equality.GetHashCode(element));
        }
        return hash;
    }

    private static class Default<T>
    {
        public static readonly bool OwnHashAgrees = BoxedHash.OwnHashAgrees(typeof(T));
    }
}
