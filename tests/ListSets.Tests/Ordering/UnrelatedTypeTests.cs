namespace ListSets.Tests;

/// <summary>It takes an int and a long, which take neither it nor each other.</summary>
public record Money(int Cents) : IComparable
{
    public int CompareTo(object obj) => obj switch
    {
        Money other => Cents.CompareTo(other.Cents),
        int number => Cents.CompareTo(number),
        long number => ((long)Cents).CompareTo(number),
        _ => throw new ArgumentException("Not money.", nameof(obj)),
    };
}

public sealed record Zloty(int Cents) : Money(Cents);

public readonly record struct Weight(int Grams) : IComparable
{
    public int CompareTo(object obj) => Grams.CompareTo(((Weight)obj).Grams);
}

/// <summary>It calls every stranger smaller, and so do its namesakes.</summary>
public sealed record Proud<T>(int Rank) : IComparable
{
    public int CompareTo(object obj) => obj is Proud<T> other ? Rank - other.Rank : 1;
}

public interface ILength : IComparable
{
    int Inches { get; }
}

public sealed record Yards(int Count) : ILength
{
    public int Inches => 36 * Count;

    public int CompareTo(object obj) => Inches - ((ILength)obj).Inches;
}

public sealed record Feet(int Count) : ILength
{
    public int Inches => 12 * Count;

    public int CompareTo(object obj) => Inches - ((ILength)obj).Inches;
}

public sealed record Parcel(int Id);

/// <summary>It calls every stranger equal.</summary>
public sealed record Careless(int Rank) : IComparable
{
    public int CompareTo(object obj) => obj is Careless other ? Rank - other.Rank : 0;
}

/// <summary>It calls every stranger equal, through the generic interface.</summary>
public sealed record Agreeable<T>(int Rank) : IComparable<object>
{
    public int CompareTo(object other) => other is Agreeable<T> same ? Rank - same.Rank : 0;
}

/// <summary>Values whose CompareTo takes an object, side by side as objects.</summary>
public class UnrelatedTypeTests
{
    [Fact]
    public void TheyAreOrderedByTypeAndAHierarchyStaysTogether() => Laws.Ascending<object>(
        [new Agreeable<int>(1)],
        [new Agreeable<int>(2)],
        [new Agreeable<long>(1)],
        [new Careless(1)],
        [new Careless(2)],
        [new Money(1)],
        [new Money(2), new Zloty(2)],
        [new Zloty(3)],
        [new Money(4)],
        [new Parcel(0)],
        [new Proud<int>(1)],
        [new Proud<long>(0)],
        [new Weight(0)],
        [5],
        ["a"]);

    [Fact]
    public void EveryInputOrderGivesOneSetThatFindsItsElements()
    {
        AssertOneSet<object>(new Money(3), new Money(4), 5, 6, 1L, 2L);
        AssertOneSet<IComparable>(new Money(3), new Money(4), 5, 6, 1L, 2L);
        AssertOneSet<object>(new Feet(3), new Feet(7), new Parcel(1), new Weight(1), new Yards(1), new Yards(2));
    }

    [Fact]
    public void ValuesOfUnrelatedTypesAreNeverEqual()
    {
        ListSet<object> money = [new Money(3)];
        Assert.Equal(-2, money.IndexOf("abc"));
        Assert.Equal(-2, money.IndexOf(3));
        Assert.True(money != [3]);
    }

    [Fact]
    public void ADeclaredInterfaceOrdersItsOwnTypes() =>
        Laws.Ascending<ILength>([new Feet(2)], [new Yards(1), new Feet(3)], [new Feet(4)], [new Yards(2)]);

    [Fact]
    public void DotNetsComparerStillAsksTheValues() => Assert.Equal(
        [new Yards(1), new Feet(4)],
        ListSet.Create(Comparer<object>.Default, new Feet(4), new Yards(1), new Feet(3)).ToList());

    [Fact]
    public void AnyOfDotNetsNumbersIsHashedAndOrderedBesideOthers()
    {
        ListSet<object> numbers = Probe.Range(100).Image(i => (object)new System.Runtime.InteropServices.NFloat(i));
        Assert.Equal(101, numbers.Add(1).Count);
        Assert.InRange(numbers.DistinctBy(number => ListSet.Create(number).GetHashCode()).Count(), 99, 100);
    }

    private static void AssertOneSet<T>(params T[] ascending) =>
        Assert.All(Combinatorics.Permutations(ascending), input =>
        {
            ListSet<T> set = input.ToListSet();
            Assert.Equal(ascending, set.ToArray());
            Assert.Equal(Enumerable.Range(0, ascending.Length), ascending.Select(set.IndexOf));
        });
}
