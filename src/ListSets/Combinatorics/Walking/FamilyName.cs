using System.Globalization;

namespace ListSets;

/// <summary>
/// What a family is. The text is made only when asked for, since a program may make a family for each row.
/// </summary>
internal readonly struct FamilyName(string format, int count, int first = 0, int second = 0)
{
    private const string WithRules = ", constrained";

    public FamilyName Constrained() =>
        format.EndsWith(WithRules, StringComparison.Ordinal) ? this : new(format + WithRules, count, first, second);

    public override string ToString() => string.Format(CultureInfo.InvariantCulture, format, count, first, second);
}
