using System.Collections;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace ListSets;

/// <summary>Short, culture-invariant text for <c>ToString</c> and for messages.</summary>
internal static class Display
{
    private const int MaxLength = 200;

    /// <summary>Joins the items until the text is long enough, and then gives their count.</summary>
    /// <remarks>An item that is left out is not turned into text, so the work is bounded by what is returned.</remarks>
    public static string List<T>(char open, IEnumerable<T> items, Func<T, string> show, int count, char close)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        StringBuilder text = new StringBuilder().Append(open);
        string separator = "";
        foreach (T item in items)
        {
            text.Append(separator);
            if (text.Length > MaxLength)
            {
                text.Append(FormattableString.Invariant($"... ({count} in all)"));
                break;
            }
            text.Append(show(item));
            separator = ", ";
        }
        return text.Append(close).ToString();
    }

    public static string Value(object? value) => Types.NullIfDefaultArray(value) switch
    {
        null => "null",
        IList list when Types.IsSequence(list.GetType()) =>
            List('[', list.Cast<object?>(), Value, list.Count, ']'),
        IEnumerable nested when nested.GetType().Assembly == typeof(Display).Assembly => Invariant(nested),
        object single => Shorten(Invariant(single)),
    };

    private static string Shorten(string text) => text.Length <= MaxLength ? text : text.Remove(MaxLength) + "...";

    // Tuples and records take no format provider, and read the current culture for their numbers and dates.
    private static string Invariant(object value) =>
        ReferenceEquals(CultureInfo.CurrentCulture, CultureInfo.InvariantCulture)
            ? value.ToString() ?? ""
            : SwitchCultureFor(value).GetAwaiter().GetResult();

    // Setting the culture back would pin it. Leaving an async method undoes the change itself; nothing here waits.
    private static async Task<string> SwitchCultureFor(object value)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        return value.ToString() ?? "";
    }
}
