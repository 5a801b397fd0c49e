using System.Numerics;

namespace ListSets;

/// <summary>What the choices in some consecutive slots do to a <see cref="PartialRank"/>. It is a linear map.</summary>
/// <param name="passed">The rows that the choices pass over.</param>
/// <param name="rows">The rows that are left.</param>
/// <param name="helper">The new helper.</param>
/// <param name="divisor">What each of the three is divided by.</param>
internal sealed class RankUpdate(LinearForm passed, LinearForm rows, LinearForm helper, BigInteger divisor)
{
    private readonly LinearForm _passed = passed, _rows = rows, _helper = helper;
    private readonly BigInteger _divisor = divisor;

    public RankUpdate Then(RankUpdate next) => new(
        (_passed * next._divisor) + After(next._passed),
        After(next._rows),
        After(next._helper),
        _divisor * next._divisor);

    public PartialRank Apply(in PartialRank state) => new(
        state.Rank - (_passed.Of(state) / _divisor),
        _rows.Of(state) / _divisor,
        _helper.Of(state) / _divisor,
        state.IsExact ? 0 : Magnify(state.Error));

    /// <summary>A form in the counts after this update, as one of the counts before it.</summary>
    private LinearForm After(LinearForm later) => (_rows * later.OfRows) + (_helper * later.OfHelper);

    // The 3 is one error each for rounding the gain, for the rank's own, and for rounding the new counts.
    private BigInteger Magnify(BigInteger error) =>
        error * (((_passed.Weight + _rows.Weight + _helper.Weight) / _divisor) + 3);
}

/// <summary>The number OfRows * rows + OfHelper * helper, for the rows and the helper of a partial rank.</summary>
internal readonly record struct LinearForm(BigInteger OfRows, BigInteger OfHelper = default)
{
    public BigInteger Weight => BigInteger.Abs(OfRows) + BigInteger.Abs(OfHelper);

    public static LinearForm operator +(LinearForm left, LinearForm right) =>
        new(left.OfRows + right.OfRows, left.OfHelper + right.OfHelper);

    public static LinearForm operator *(LinearForm form, BigInteger factor) =>
        new(form.OfRows * factor, form.OfHelper * factor);

    public BigInteger Of(in PartialRank state) =>
        OfHelper.IsZero ? OfRows * state.Rows : (OfRows * state.Rows) + (OfHelper * state.Helper);
}
