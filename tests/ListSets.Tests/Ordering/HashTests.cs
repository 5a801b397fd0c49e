using System.Data.SqlTypes;
using System.Numerics;

namespace ListSets.Tests;

[OrderMatchesEquals]
public readonly record struct PromisedId(int Value) : IComparable<PromisedId>
{
    public int CompareTo(PromisedId other) => Value.CompareTo(other.Value);
}

public record OpenFork(OpenFork Left, OpenFork Right);

public sealed record SealedFork(int Value, SealedFork Left, SealedFork Right);

public sealed record Zero(int Value = 0);

/// <summary>What the hash of a set and that of the index read, and what they leave out.</summary>
public class HashTests
{
    [Fact]
    public void NullIsNeverPassedToAnEqualitysHash()
    {
        Laws.Equality([WithNull(StringComparer.InvariantCulture), WithNull(StringComparer.InvariantCulture)]);
        Assert.Equal(2, WithNull(ListSet.OrderByHash<string>(StringComparer.Ordinal)).Count);

        IEqualityComparer<ImmutableArray<string>> rows = Combinatorics.RowComparer<string>(StringComparer.Ordinal);
        Assert.Equal(rows.GetHashCode([null]), rows.GetHashCode([null]));
        Assert.False(rows.Equals([null], [null, null]));

        static ListSet<string> WithNull(IComparer<string> comparer) => ListSet.Create(comparer, null, "a");
    }

    [Fact]
    public void ValuesThatDifferOnlyInWhereTheirNullsAreHashApart()
    {
        HashApart(Trees<OpenFork>(7, (left, right) => new(left, right)));
        HashApart(Trees<SealedFork>(7, (left, right) => new(0, left, right)));
        HashApart(Trees<object>(7, (left, right) => (left, right)));
        HashApart(Combinatorics.CartesianPower([null, new Zero()], 8));

        static void HashApart<T>(IEnumerable<T> values)
        {
            int[] hashes = [.. values.Select(value => ListSet<T>.Empty.Add(value).GetHashCode())];
            Assert.InRange(hashes.Distinct().Count(), hashes.Length - 2, hashes.Length);
        }

        static IEnumerable<T> Trees<T>(int forks, Func<T, T, T> fork) => forks == 0
            ? [default]
            : from onTheLeft in Enumerable.Range(0, forks)
              from left in Trees(onTheLeft, fork)
              from right in Trees(forks - 1 - onTheLeft, fork)
              select fork(left, right);
    }

    [Fact]
    public void OnlyTheListedTypesOfDotNetAreTrusted()
    {
        Assert.False(OwnHash.IsBuiltIn(typeof(SqlString)));
        Assert.All([typeof(Half), typeof(Version), typeof(Guid)], type => Assert.True(OwnHash.IsBuiltIn(type)));
    }

    [Fact]
    public void APromiseOrALongNumberCountsForASetButNotForTheIndex()
    {
        Check(new PromisedId(1), new PromisedId(2));
        Check(BigInteger.One << 1000, BigInteger.One << 1001);

        static void Check<T>(T x, T y)
        {
            Hasher<T> hash = Kernel<T>.Default.Hash.Of;
            Assert.NotEqual(hash(HashState.Whole, x), hash(HashState.Whole, y));
            Assert.Equal(hash(HashState.Bounded(64), x), hash(HashState.Bounded(64), y));
        }
    }

    [Fact]
    public void CaseCountsUnderTheDefaultOrder()
    {
        Check(text => text);
        Check(text => (object)text);
        Check(text => (1, text));

        static void Check<T>(Func<string, T> wrap) =>
            Assert.NotEqual(ListSet.Create(wrap("a")).GetHashCode(), ListSet.Create(wrap("A")).GetHashCode());
    }

    [Fact]
    public void CaseBeyondAsciiIsIgnoredWhereverItStands()
    {
        // The two cases of this letter differ in another bit than those of ASCII's do.
        foreach (string word in Combinatorics.CartesianPower("x\u0101", 12).Select(row => string.Concat(row)))
            Assert.Equal(TextHash.IgnoringCase(word), TextHash.IgnoringCase(word.ToUpperInvariant()));
    }
}
