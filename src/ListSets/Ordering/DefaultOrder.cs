using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>The default order of a type, as its <see cref="ListSets.Shape"/> defines it, in the fastest form.</summary>
internal static class DefaultOrder<T>
{
    public static readonly Shape Shape = Shape.Of(typeof(T));

    /// <summary>Whether the order is exactly <see cref="Comparer{T}.Default"/>, which the JIT can inline.</summary>
    public static readonly bool IsNatural = Shape.IsNatural;

    /// <summary>False if the declared type alone shows that there is no order.</summary>
    public static readonly bool MayExist = Shape.FindRefused() is null;

    /// <summary>Whether each value must be tried, since a sort may never reach the part that has no order.</summary>
    public static readonly bool MustTryEachValue = Shape.HasOpenRecord();

    public static readonly Comparison<T> Compare = CreateComparison();

    public static readonly IComparer<T> Comparer = CreateComparer();

    /// <summary>A hash on which values that compare as equal agree.</summary>
    public static int Hash(T value) => Hashes.OwnAgrees ? value?.GetHashCode() ?? 0 : Hashes.Of(value);

    private static Comparison<T> CreateComparison()
    {
        if (IsNatural)
            return Comparer<T>.Default.Compare;
        if (Shape is TextShape)
            return (Comparison<T>)(object)new Comparison<string>(string.CompareOrdinal);
        if (Shape.FindRefused() is RefusedShape refused)
            return (_, _) => throw refused.Explain(typeof(T));
        if (RuntimeFeature.IsDynamicCodeSupported)
            return ShapeCompiler.CompileOrder<T>(Shape);
        return (x, y) => Shape.Compare(x, y);
    }

    private static IComparer<T> CreateComparer()
    {
        if (IsNatural)
            return Comparer<T>.Default;
        return Shape is TextShape ? (IComparer<T>)StringComparer.Ordinal : Comparer<T>.Create(Compare);
    }

    // A class of its own, so that nothing is compiled until a hash is asked for.
    private static class Hashes
    {
        public static readonly bool OwnAgrees = Shape.OwnHashAgrees;

        public static readonly Func<T, int> Of = Create();

        private static Func<T, int> Create()
        {
            if (RuntimeFeature.IsDynamicCodeSupported && !OwnAgrees)
                return ShapeCompiler.CompileHash<T>(Shape);
            return value => Shape.Hash(value);
        }
    }
}
