using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>What the package's source generator calls. It is not meant for other code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ListSetsGeneratedCode
{
    /// <summary>Offers an assembly's generated code, which is asked for a type at a time, on first use.</summary>
    /// <param name="assembly">The assembly that holds the code.</param>
    /// <param name="describe">
    /// Gives a set or map type's JSON converter; for a record, tuple or array, an array that tells whether it is a
    /// flat record and has the delegates that compare and hash it, or is empty if only its fields were kept; or null.
    /// </param>
    public static void Register(Assembly assembly, Func<Type, object?> describe)
    {
        ArgumentNullException.ThrowIfNull(assembly);
        ArgumentNullException.ThrowIfNull(describe);
        GeneratedTypes.Add(assembly, describe);
    }

    /// <summary>Compares two values of a field in the default order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare<T>(T x, T y)
    {
        if (typeof(T) == typeof(string))
            return string.CompareOrdinal(Unsafe.As<string>(x), Unsafe.As<string>(y));
        if (typeof(T).IsPrimitive || typeof(T).IsEnum)
            return Comparer<T>.Default.Compare(x, y);
        return typeof(T) == typeof(object) ? DefaultOrder<T>.Compare(x, y) : TypedSteps.CompareRecords(x, y);
    }

    /// <summary>Adds the value of a field to a hash that agrees with the default order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Hash<T>(int hash, T value)
    {
        if (typeof(T) == typeof(string))
            return Hashing.Mix(hash, TextHash.Of(Unsafe.As<string>(value)));
        return Hashing.Mix(hash, typeof(T).IsPrimitive ? value!.GetHashCode() : TypedSteps.HashRecord(value));
    }
}
