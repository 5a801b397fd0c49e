using System.Numerics;

namespace ListSets;

/// <summary>What the choices in some consecutive slots do to a <see cref="Tally"/>. It is a linear map.</summary>
/// <param name="passed">The rows that the choices pass over.</param>
/// <param name="rows">The rows that are left.</param>
/// <param name="helper">The new helper.</param>
/// <param name="divisor">What each of the three is divided by.</param>
internal sealed class Stride(Blend passed, Blend rows, Blend helper, BigInteger divisor)
{
    private readonly Blend _passed = passed, _rows = rows, _helper = helper;
    private readonly BigInteger _divisor = divisor;

    public Stride Then(Stride next) => new(
        (_passed * next._divisor) + After(next._passed),
        After(next._rows),
        After(next._helper),
        _divisor * next._divisor);

    public Tally Apply(in Tally tally) => new(
        tally.Rank - (_passed.Of(tally) / _divisor),
        _rows.Of(tally) / _divisor,
        _helper.Of(tally) / _divisor,
        tally.IsExact ? 0 : Magnify(tally.Error));

    /// <summary>A blend of the counts after this stride, as one of the counts before it.</summary>
    private Blend After(Blend later) => (_rows * later.OfRows) + (_helper * later.OfHelper);

    // The 3 is one error each for rounding the gain, for the rank's own, and for rounding the new counts.
    private BigInteger Magnify(BigInteger error) =>
        error * (((_passed.Weight + _rows.Weight + _helper.Weight) / _divisor) + 3);
}

/// <summary>So many times a tally's rows, plus so many times its helper.</summary>
internal readonly record struct Blend(BigInteger OfRows, BigInteger OfHelper = default)
{
    public BigInteger Weight => BigInteger.Abs(OfRows) + BigInteger.Abs(OfHelper);

    public static Blend operator +(Blend left, Blend right) =>
        new(left.OfRows + right.OfRows, left.OfHelper + right.OfHelper);

    public static Blend operator *(Blend blend, BigInteger factor) =>
        new(blend.OfRows * factor, blend.OfHelper * factor);

    public BigInteger Of(in Tally tally) =>
        OfHelper.IsZero ? OfRows * tally.Rows : (OfRows * tally.Rows) + (OfHelper * tally.Helper);
}
