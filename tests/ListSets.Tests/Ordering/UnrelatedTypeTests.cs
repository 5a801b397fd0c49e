namespace ListSets.Tests;

public record Money(int Cents) : IComparable
{
    [field: ThreadStatic]
    public static int Refusals { get; private set; }

    public int CompareTo(object obj)
    {
        if (obj is Money other)
            return Cents.CompareTo(other.Cents);
        Refusals++;
        throw new ArgumentException("Not money.", nameof(obj));
    }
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

public sealed record Yards(int Count) : IComparable
{
    public int CompareTo(object obj) => (3 * Count) - (obj is Feet feet ? feet.Count : 3 * ((Yards)obj).Count);
}

public sealed record Feet(int Count) : IComparable
{
    public int CompareTo(object obj) => Count - (obj is Yards yards ? 3 * yards.Count : ((Feet)obj).Count);
}

/// <summary>It takes an int, which does not take it. It refuses the rest with an exception of an unusual type.</summary>
public sealed record Tally(int Count) : IComparable
{
    public bool IsClosed { get; set; }

    public int CompareTo(object obj) => obj switch
    {
        _ when IsClosed => throw new KeyNotFoundException("Closed."),
        Tally other => Count - other.Count,
        int number and not -1 => checked(Count - number),
        _ => throw new KeyNotFoundException("Not a count."),
    };
}

/// <summary>It calls every stranger equal.</summary>
public sealed record Careless(int Rank) : IComparable
{
    public int CompareTo(object obj) => obj is Careless other ? Rank - other.Rank : 0;
}

/// <summary>Values that have only the non-generic CompareTo, side by side as objects or as a union's cases.</summary>
public class UnrelatedTypeTests
{
    [Fact]
    public void TheyAreOrderedByTypeAndAHierarchyStaysTogether() => Laws.Ascending<object>(
        [new Careless(1)],
        [new Careless(2)],
        [new Money(1)],
        [new Money(2), new Zloty(2)],
        [new Zloty(3)],
        [new Money(4)],
        [new Weight(0)],
        [5],
        ["a"],
        [new Proud<int>(1)],
        [new Proud<long>(0)]);

    [Fact]
    public void TypesThatTakeEachOtherKeepTheirOwnOrder() =>
        Laws.Ascending<object>([new Feet(2)], [new Yards(1), new Feet(3)], [new Feet(4)], [new Yards(2)]);

    [Fact]
    public void ATypeThatTakesAnotherOrdersBoth()
    {
        ListSet<object> tallies = Probe.Range(50).Image(i => (object)new Tally(i));
        Assert.Equal(50, Probe.Range(100).Count(i => tallies.Contains(i)));
        Assert.Equal([5, new Tally(9), 12, "a"], ListSet.Create<object>("a", 12, new Tally(9), 5));
    }

    [Fact]
    public void AFaultOfTheValuesIsNotTakenForARefusal()
    {
        IComparer<object> order = ListSet<object>.DefaultComparer;
        Assert.Throws<OverflowException>(() => order.Compare(new Tally(1), int.MinValue));
        Assert.Throws<KeyNotFoundException>(() => order.Compare(5, new Tally(9) { IsClosed = true }));
        Assert.Equal(0, order.Compare(9, new Tally(9)));
    }

    [Fact]
    public void OneValueThatIsRefusedDoesNotRuleOutATypeThatWasTaken()
    {
        ListSet<object> tallies = [new Tally(2), new Tally(5)];
        Assert.Equal(1, tallies.IndexOf(5));
        Assert.Throws<KeyNotFoundException>(() => tallies.IndexOf(-1));
        Assert.Equal(1, tallies.IndexOf(5));
    }

    [Fact]
    public void ATypeThatRefusesAnotherIsNotAskedAgain()
    {
        int before = Money.Refusals;
        Assert.Equal(500, Probe.Range(500).Image(i => i % 2 == 0 ? new Money(i) : (object)new Weight(i)).Count);
        Assert.InRange(Money.Refusals - before, 0, 2);
    }

    [Fact]
    public void AnyOfDotNetsNumbersIsHashedAndOrderedBesideOthers()
    {
        ListSet<object> numbers = Probe.Range(100).Image(i => (object)new System.Runtime.InteropServices.NFloat(i));
        Assert.Equal(101, numbers.Add(1).Count);
        Assert.InRange(numbers.DistinctBy(number => ListSet.Create(number).GetHashCode()).Count(), 99, 100);
    }
}
