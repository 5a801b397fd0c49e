namespace ListSets;

/// <summary>Strings are ordinal. A culture's order calls some distinct strings equal, and would drop one.</summary>
internal sealed class TextShape() : Shape(typeof(string))
{
    protected override int CompareValues(object x, object y) => string.CompareOrdinal((string)x, (string)y);

    protected override int HashValue(object value) => TextHash.Of((string)value);
}
