using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>What the package's source generator calls. It is not meant for other code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ListSetsGeneratedCode
{
    /// <summary>Wraps the code that reads a record's or a tuple's fields. A class's takes objects.</summary>
    public static object Fields<T>(Func<T, T, int, int> compare, Func<long, T, long> hash)
    {
        ArgumentNullException.ThrowIfNull(compare);
        ArgumentNullException.ThrowIfNull(hash);
        Hasher<T> unpacking = (state, value) => new(hash(state.Packed, value));

        // Bound to the same method, since a delegate that wrapped the other would add a call to each comparison.
        PartsComparison<T> direct = compare.Method.CreateDelegate<PartsComparison<T>>(compare.Target);
        return direct is PartsComparison<object> ofClass
            ? new FieldCode(ofClass, (Hasher<object>)(object)unpacking)
            : WithBoxedForm(direct, unpacking);
    }

    /// <summary>The typed code for sequences of an item type.</summary>
    public static object Items<T>() => new Func<Type, Shape, Shape>((type, item) => new SequenceShape<T>(type, item));

    /// <summary>Compares two values of a field in the default order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare<T>(T x, T y, int depth) => Steps.Compare(x, y, depth);

    /// <summary>Adds the value of a field to a hash that agrees with the default order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Hash<T>(long state, T value) => Steps.Hash(new(state), value).Packed;

    private static FieldCode WithBoxedForm<T>(PartsComparison<T> compare, Hasher<T> hash) =>
        new((x, y, depth) => compare((T)x, (T)y, depth), (state, value) => hash(state, (T)value))
        {
            TypedCompare = compare,
            TypedHash = hash,
        };
}
