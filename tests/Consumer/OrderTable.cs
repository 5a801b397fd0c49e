#nullable enable
using System.Drawing;
using System.Numerics;
using ListSets;

namespace Consumer;

/// <summary>Receives groups of equal values, the groups in ascending order.</summary>
internal interface IOrderCheck
{
    void Ascending<T>(params T[][] groups);
}

/// <summary>
/// Each kind of element in each kind of container. The unit tests run this table on the typed and on the boxed order,
/// and the consumer under Native AOT.
/// </summary>
internal static class OrderTable
{
    public static void Run(IOrderCheck check)
    {
        InEveryContainer(check, "B", "a", new string('a', 1));
        InEveryContainer(check, double.NaN, 0.0, -0.0);
        InEveryContainer<int?>(check, null, -1, -1);
        InEveryContainer(check, DayOfWeek.Sunday, DayOfWeek.Monday, DayOfWeek.Monday);
        InEveryContainer<ListSet<string>>(check, ["B"], ["a"], ["a"]);
        InEveryContainer(check, new Rank(1), new Rank(2), new Rank(2));
        InEveryContainer(check, new Employee("ann", 1), new Employee("ann", 2), new Employee("bob", 2));
        InEveryContainer<Person>(check, new Employee("ann", 2), new Employee("bob", 1), new Employee("bob", 3));
        InEveryContainer(check, new Manager("bob", 1), new Manager("ann", 2), new Manager("cy", 2));
        InEveryContainer<Animal>(check, new Cat(2), new Dog(1), new Dog(1));
        InEveryContainer<object>(check, "B", "a", "a");
        InEveryContainer<object>(check, new Grade(1), new Grade(2), new Grade(2));
        InEveryContainer<object>(check, new[] { "B" }, new object[] { "a" }, ImmutableArray.Create("a"));
        InEveryContainer(check, new Complex(-1, 9), new Complex(0, double.NaN), new Complex(-0.0, double.NaN));
        InEveryContainer<object>(check, new Vector2(1, 9), new Vector2(2, 0), new Vector2(2, 0));
        InEveryContainer(check, typeof(int), typeof(string), typeof(string));
        InEveryContainer<List<string>>(check, ["B", "z"], ["a"], ["a"]);
        InEveryContainer<IReadOnlyList<int>>(check, [1, 9], [2], new List<int> { 2 });
        InEveryContainer<object>(check, 9, 1L, 1L);
        check.Ascending<Vector3>([new(0, 0, 9)], [new(0, 1, 0)], [new(1, 0, 0)]);
        check.Ascending<Vector4>([new(0, 0, 0, 9)], [new(0, 0, 1, 0)], [new(0, 1, 0, 0)], [new(1, 0, 0, 0)]);
        check.Ascending<object>(
            [new Point(0, 1)], [new Point(1, 0)], [new PointF(0, 1)], [new PointF(1, 0)],
            [new Size(0, 1)], [new Size(1, 0)], [new SizeF(0, 1)], [new SizeF(1, 0)]);
        check.Ascending<object>([new Grade(1)], [new Honours(1, 1)], [new Honours(1, 2)], [new Grade(2)]);
        check.Ascending<object>([("a", new Employee("ann", 1))], [("a", new Employee("ann", 2))]);
    }

    public static void InEveryContainer<T>(IOrderCheck check, T low, T high, T sameAsHigh)
    {
        Wrapped(value => value);
        Wrapped(value => (value, 0));
        Wrapped(value => ("", value));
        Wrapped(value => (0, 0, 0, 0, value));
        Wrapped(value => ("", 0, 0, 0, value));
        Wrapped(value => (value, "", 0, 0, 0, 0, 0, 0, 0));
        Wrapped(value => ("", 0, 0, 0, 0, 0, 0, 0, value));
        Wrapped(value => ((string, T)?)("", value));
        Wrapped(value => Tuple.Create(value, 0));
        Wrapped(value => KeyValuePair.Create("", value));
        Wrapped(value => new[] { value });
        Wrapped(value => ImmutableArray.Create((value, "")));
        Wrapped(value => ListSet<T>.Empty.Add(value));

        void Wrapped<TWrapped>(Func<T, TWrapped> wrap) =>
            check.Ascending<TWrapped>([wrap(low)], [wrap(high), wrap(sameAsHigh)]);
    }

    private class Person(string name) : IComparable<Person>, IComparable
    {
        private readonly string _name = name;

        public int CompareTo(Person? other) => string.CompareOrdinal(_name, other?._name);

        public int CompareTo(object? obj) => CompareTo((Person?)obj);
    }

    private class Employee(string name, int id) : Person(name), IComparable<Employee>
    {
        private readonly int _id = id;

        public int CompareTo(Employee? other) => _id.CompareTo(other?._id);
    }

    private sealed class Manager(string name, int id) : Employee(name, id);

    private abstract class Animal(int weight)
    {
        public int Weight => weight;
    }

    private sealed class Dog(int weight) : Animal(weight), IComparable
    {
        public int CompareTo(object? obj) => Weight.CompareTo(((Animal?)obj)?.Weight);
    }

    private sealed class Cat(int weight) : Animal(weight), IComparable
    {
        public int CompareTo(object? obj) => Weight.CompareTo(((Animal?)obj)?.Weight);
    }

    // These have only the generic IComparable, which Native AOT must not trim away.
    private readonly record struct Rank(int Value) : IComparable<Rank>
    {
        public int CompareTo(Rank other) => Value.CompareTo(other.Value);
    }

    private record Grade(int Value) : IComparable<Grade>
    {
        int IComparable<Grade>.CompareTo(Grade? other) => Value.CompareTo(other?.Value);
    }

    private sealed record Honours(int Value, int Stars) : Grade(Value), IComparable<Honours>
    {
        public int CompareTo(Honours? other) => Stars.CompareTo(other?.Stars);
    }
}
