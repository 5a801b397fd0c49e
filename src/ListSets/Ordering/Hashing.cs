namespace ListSets;

internal static class Hashing
{
    /// <summary>2^64 over the golden ratio, whose multiples spread out evenly.</summary>
    public const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    /// <summary>Folds a value into a running hash, so that every bit of both affects the result.</summary>
    public static int Mix(int hash, int value)
    {
        ulong bits = ((((ulong)(uint)hash << 32) | (uint)value) + 1) * GoldenRatio;
        return (int)(((bits ^ (bits >> 32)) * GoldenRatio) >> 32);
    }

    /// <summary>One hash for every NaN, which .NET Framework does not give.</summary>
    public static int OfNumber(double number) => double.IsNaN(number) ? 0 : number.GetHashCode();

    /// <summary>A hash on which values that the comparer calls equal agree; 0 if it offers none.</summary>
    public static int Of<T>(T value, IComparer<T> comparer)
    {
        if (ReferenceEquals(comparer, DefaultOrder<T>.Comparer))
            return DefaultOrder<T>.Hash(value);
        return comparer is IEqualityComparer<T> equality && value is not null ? equality.GetHashCode(value) : 0;
    }

    /// <summary>A hash on which any two sequences that are equal under the comparer agree.</summary>
    public static int OfElements<T>(ReadOnlySpan<T> elements, IComparer<T> comparer)
    {
        Guard.StackFor<T>();
        int hash = Mix(0, elements.Length);
        foreach (T element in elements)
            hash = Mix(hash, Of(element, comparer));
        return hash;
    }
}
