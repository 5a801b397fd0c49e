using System.Collections;

namespace ListSets;

/// <summary>An array or an <see cref="ImmutableArray{T}"/>, by content. A prefix comes before what it starts.</summary>
internal sealed class SequenceShape(Type type, Shape element) : Shape(type)
{
    public override Shape[] Parts => [element];

    protected override int CompareValues(object x, object y)
    {
        IList left = (IList)x, right = (IList)y;
        for (int i = 0; i < left.Count && i < right.Count; i++)
        {
            int sign = element.Compare(left[i], right[i]);
            if (sign != 0)
                return sign;
        }
        return left.Count.CompareTo(right.Count);
    }

    protected override int HashValue(object value)
    {
        int hash = 1;
        foreach (object? item in (IList)value)
            hash = Hashing.Mix(hash, element.Hash(item));
        return hash;
    }
}
