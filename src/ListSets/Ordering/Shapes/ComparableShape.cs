using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace ListSets;

/// <summary>
/// A type with a <c>CompareTo</c> of its own. As in <see cref="Comparer{T}.Default"/>, the declared type picks it:
/// the nearest <see cref="IComparable{T}"/>, or else <see cref="IComparable"/>.
/// </summary>
internal sealed class ComparableShape : Shape
{
    // Null where the non-generic interface serves.
    private readonly MethodInfo? _compareTo;

    private ConditionalWeakTable<Type, object>? _subclassAgrees;
    private Hashed _hashed;

    private ComparableShape(Type type, MethodInfo? compareTo)
        : base(type) => _compareTo = compareTo;

    private enum Hashed
    {
        NotYetKnown,
        Never,
        Plainly,
        OnPromise,
        AsSet,
        AsBigInteger,
        AsFSharp,
    }

    public override bool IsNatural => true;

    /// <summary>Whether the values add anything to the hash of a set.</summary>
    public bool HashCounts => HowHashed != Hashed.Never;

    public override bool HasPlainHash => HowHashed == Hashed.Plainly;

    public override Hasher<object> BoxedHash => HowHashed switch
    {
        Hashed.Never => static (state, _) => state.AsPartial(),
        Hashed.AsSet => static (state, set) => ((IHashAgreesWithOrder)set).AddTo(state),
        _ => HashParts,
    };

    /// <summary>Whether the order is the same when the values are known only as objects.</summary>
    public bool IsOrderedAsObject => _compareTo is null;

    private Hashed HowHashed => _hashed == Hashed.NotYetKnown ? _hashed = FindHowHashed() : _hashed;

    public static ComparableShape? TryOf(Type type)
    {
        // The two interfaces agree in a built-in type, and the non-generic one needs no reflection.
        if (!OwnHash.IsBuiltIn(type) && GenericContractsOf(type) is [.., Type nearest])
            return new(type, CompareToOf(nearest));

        // These two leave the order to each value's own type.
        bool saysNothing = type == typeof(IComparable) || type == typeof(Enum);
        return !saysNothing && typeof(IComparable).IsAssignableFrom(type) ? new(type, null) : null;
    }

    /// <summary>Each <see cref="IComparable{T}"/> that orders the type's values, the most general first.</summary>
    public static ComparableShape[] GenericOrdersOf(Type type) => Array.ConvertAll(GenericContractsOf(type), contract =>
    {
        // An IComparable<object> relates two types no more than the non-generic interface does.
        Type compared = contract.GenericTypeArguments[0];
        Type ordered = compared == typeof(object) ? RootOf(type, contract) : compared;
        return new ComparableShape(ordered, CompareToOf(contract));
    });

    /// <summary>The order that the non-generic interface gives to the hierarchy of classes around the type.</summary>
    public static ComparableShape UntypedOrderOf(Type type) => new(RootOf(type, typeof(IComparable)), compareTo: null);

    public Hasher<T>? UnboxedHash<T>() => HowHashed switch
    {
        Hashed.Never => static (state, _) => state.AsPartial(),
        Hashed.OnPromise => static (state, value) => state.AsPartial().Add(state.IsBounded ? 0 : value!.GetHashCode()),
        Hashed.AsBigInteger => BigIntegers.Typed as Hasher<T>,
        _ => null,
    };

    public override int CompareParts(object x, object y, int depth)
    {
        if (_compareTo is null)
            return ((IComparable)x).CompareTo(y);

        Exception failure;
        try
        {
            return (int)_compareTo.Invoke(x, [y])!;
        }
        catch (TargetInvocationException wrapper)
        {
            failure = wrapper.InnerException ?? wrapper;
        }

        // Thrown inside the block, it would keep the stack of every level of a nested value.
        ExceptionDispatchInfo.Capture(failure).Throw();
        return 0;
    }

    public override HashState HashParts(HashState state, object value) => HowHashed switch
    {
        Hashed.Plainly => state.Add(ScalarHash.Of(value)),
        Hashed.AsBigInteger => BigIntegers.Boxed(state, value),
        _ when state.IsBounded => state.AsPartial(),
        Hashed.AsFSharp => state.AsPartial().Add(FSharpHash.Of(value, state.Afresh())),
        Hashed.OnPromise when PromiseCovers(value) => state.AsPartial().Add(value.GetHashCode()),
        _ => state.AsPartial(),
    };

    /// <summary>The most general of the type and its base classes that has the interface.</summary>
    private static Type RootOf(Type type, Type contract)
    {
        while (contract.IsAssignableFrom(type.BaseType))
            type = type.BaseType!;
        return type;
    }

    private Hashed FindHowHashed()
    {
        if (!OwnHash.AgreesWithOrder(Type))
            return FSharpHash.Suits(Type) ? Hashed.AsFSharp : Hashed.Never;
        if (!OwnHash.IsBuiltIn(Type) || !Type.IsSealed)
            return Hashed.OnPromise;
        if (typeof(IHashAgreesWithOrder).IsAssignableFrom(Type))
            return Hashed.AsSet;
        return Type.FullName == "System.Numerics.BigInteger" ? Hashed.AsBigInteger : Hashed.Plainly;
    }

    private bool PromiseCovers(object value)
    {
        if (value.GetType() == Type)
            return true;
        _subclassAgrees ??= new();
        return (bool)(_subclassAgrees.TryGetValue(value.GetType(), out object? known) ? known : AskAbout(value));
    }

    private object AskAbout(object value) =>
        _subclassAgrees!.GetValue(value.GetType(), _ => OwnHash.AgreesInSubclass(Type, value));

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "CompareToOf keeps every implementation.")]
    private static Type[] GenericContractsOf(Type type)
    {
        Type[] contracts = Array.FindAll(type.GetInterfaces(), OrdersTheType);
        return contracts.Length < 2 ? contracts : MostGeneralFirst(contracts);

        // Variance does not reach a value type.
        bool OrdersTheType(Type contract) => Types.Is(contract, typeof(IComparable<>))
            && (type.IsValueType ? Compared(contract) == type : Compared(contract).IsAssignableFrom(type));

        static Type[] MostGeneralFirst(Type[] contracts) =>
            [.. contracts.OrderBy(contract => contracts.Count(other => Covers(other, contract)))];

        static bool Covers(Type general, Type special) => Compared(general).IsAssignableFrom(Compared(special));

        static Type Compared(Type contract) => contract.GenericTypeArguments[0];
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "The look-up through typeof keeps the method.")]
    private static MethodInfo CompareToOf(Type contract)
    {
        MethodInfo definition = typeof(IComparable<>).GetMethod(nameof(IComparable.CompareTo))!;
        return contract.GetMethod(definition.Name)!;
    }

    /// <summary>A bounded hash skips a long number, whose own hash reads every digit.</summary>
    private static class BigIntegers
    {
        public static readonly Hasher<BigInteger> Typed = static (state, number) => BigInteger.Abs(number) > Long
            ? state.AsPartial().Add(state.IsBounded ? 0 : number.GetHashCode())
            : state.Add(number.GetHashCode());

        private static readonly BigInteger Long = BigInteger.One << 512;

        public static HashState Boxed(HashState state, object number) => Typed(state, (BigInteger)number);
    }
}
