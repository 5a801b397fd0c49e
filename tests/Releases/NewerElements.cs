namespace Releases;

public sealed record Cat(string Name);

public sealed record Dog(int Age);

public union Pet(Cat, Dog, int);

public sealed record Owner(Pet Pet);

public sealed record Atom(string Name);

public sealed record Negation(Formula Inner);

public union Formula(Atom, Negation);

public union Either<TLeft, TRight>(TLeft, TRight);

public sealed class Money(int cents) : IComparable
{
    private int Cents => cents;

    public int CompareTo(object obj) =>
        obj is Money other ? cents.CompareTo(other.Cents) : throw new ArgumentException("Not money.", nameof(obj));
}

public union Price(Money, string);

public union Named(Cat, int)
{
    public bool NameEquals(string name) => Value is Cat cat && cat.Name == name;
}

public union LoosePet(Cat, Dog)
{
    public override bool Equals(object obj) => true;

    public override int GetHashCode() => 0;
}

[System.Runtime.CompilerServices.Union]
public readonly struct HandWrittenPet : System.Runtime.CompilerServices.IUnion
{
    public HandWrittenPet(Cat cat) => Value = cat;

    public object Value { get; }
}

public closed record Gate;

public sealed record Opened(int Width) : Gate;

public sealed record Locked(string Key) : Gate;

[OrderByHash]
public class Token(int id)
{
    private int Id => id;

    public override bool Equals(object obj) => obj is Token other && other.Id == id;

    public override int GetHashCode() => id * -1_640_531_535;
}

public sealed class TokenHeir(int id) : Token(id);

/// <summary>What C# 15 and Visual Basic make, and marked types. None of this may cause a warning.</summary>
public static class NewerElements
{
    public static void Print()
    {
        Elements.Print("union", ListSet<Pet>.Empty, PetOf);
        Elements.Print("union in a record", ListSet<Owner>.Empty, (id, name) => new(PetOf(id, name)));
        Elements.Print("union of formulas", ListSet<Formula>.Empty, FormulaOf);
        Elements.Print("union of parameters", ListSet<Either<int, string>>.Empty, (id, name) => $"{name}{id}");
        Elements.Print(
            "closed record", ListSet<Gate>.Empty, (id, name) => id % 2 == 0 ? new Opened(id) : new Locked(name + id));
        Answers.Print("union as its value", () => Pets().ToListSet().Select(pet => pet.Value).SequenceEqual(Values()));
        Answers.Print(
            "mixed union", () => ListSet.Create<Price>("b", new Money(2), "a", new Money(1), new Money(2)).IndexOf("a"));
        Answers.Print("union with a method", () => ListSet.Create<Named>(1, new Cat("a"), 1).Count);
#pragma warning disable LSET002
        Answers.Print("loose union", () => ListSet.Create<LoosePet>(new Cat("a"), new Dog(1)).Count);
        Answers.Print("hand-written union", () => ListSet.Create(new HandWrittenPet(new("a"))).Count);
#pragma warning restore LSET002
        Answers.Print(
            "with a comparer", () => (ListSet<string>)[with(StringComparer.OrdinalIgnoreCase), "a", "A", "b"]);
        Answers.Print("Visual Basic, all keys", () => CountOfTwo(VisualBasicValues.Anonymous.Keyed));
        Answers.Print("Visual Basic, some keys", () => CountOfTwo(VisualBasicValues.Anonymous.PartlyKeyed));
        Elements.Print("marked", ListSet<Token>.Empty, (id, name) => name == "a" ? new Token(id) : new TokenHeir(id));
        Elements.Print("marked heir", ListSet<TokenHeir>.Empty, (id, _) => new(id));
        Elements.Print("marked in a tuple", ListSet<(string, Token)>.Empty, (id, name) => (name, new(id)));
        Elements.Print("marked in a record", ListSet<Box<TokenHeir>>.Empty, (id, _) => new(new(id)));
        Elements.Print("marked behind object", ListSet<object>.Empty, (id, name) => id == 5 ? name : new TokenHeir(id));

        static IEnumerable<Pet> Pets() => Enumerable.Range(0, 9).Select(id => PetOf(id, "a"));

        static ListSet<object> Values() => Pets().Select(pet => pet.Value).ToListSet();
    }

    private static int CountOfTwo(Func<int, string, object> make) =>
        ListSet.Create(make(1, "a"), make(1, "b"), make(1, "a")).Count;

    private static Pet PetOf(int id, string name) => (id % 3) switch
    {
        _ when id == 5 => default(Pet),
        0 => new Pet(new Cat($"{name}{id}")),
        1 => new Pet(new Dog(id)),
        _ => new Pet(id),
    };

    private static Formula FormulaOf(int id, string name) =>
        id % 3 == 0 ? new Formula(new Atom($"{name}{id}")) : new Formula(new Negation(FormulaOf(id - 1, name)));
}
