using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Orders values by their hashes, and unequal values with one hash by the places they got on meeting.
/// </summary>
internal sealed partial class HashOrder<T>(IEqualityComparer<T> equality, IPlaces<T> places)
    : IComparer<T>, IEqualityComparer<T>
{
    // Two tables would place colliding values differently, so each equality has one order.
    private static readonly ConditionalWeakTable<IEqualityComparer<T>, HashOrder<T>> Known = new();

    public readonly IEqualityComparer<T> Equality = equality;
    public readonly IPlaces<T> Places = places;

    /// <summary>Whether this is the default order too, since the type is marked.</summary>
    public bool IsDefault { get; private init; }

    public static HashOrder<T> For(IEqualityComparer<T> equality) => Known.GetValue(equality, Create);

    public int Compare(T? x, T? y) => Compare(x!, y!, Role.Part);

    /// <summary>For a set's own kernel alone.</summary>
    public int CompareElements(T x, T y) => Compare(x, y, Role.Element);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Compare(T x, T y, Role role)
    {
        if (!typeof(T).IsValueType && ReferenceEquals(x, y))
            return 0;

        int left = GetHashCode(x), right = GetHashCode(y);
        return left == right ? Places.Compare(x, y, left, role) : left < right ? -1 : 1;
    }

    /// <summary>Compares two elements that have this hash. It is for a set's own kernel alone.</summary>
    public int CompareColliding(T x, T y, int hash) =>
        !typeof(T).IsValueType && ReferenceEquals(x, y) ? 0 : Places.Compare(x, y, hash, Role.Element);

    public bool Equals(T? x, T? y) => (!typeof(T).IsValueType && ReferenceEquals(x, y)) || Equality.Equals(x!, y!);

    public int GetHashCode(T obj) => obj is null ? 0 : Equality.GetHashCode(obj);

    private static HashOrder<T> Create(IEqualityComparer<T> equality) => new(equality, new Places<T>(equality))
    {
        IsDefault = equality == EqualityComparer<T>.Default && MarkedShape.RootOf(typeof(T)) == typeof(T),
    };
}
