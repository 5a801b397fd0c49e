namespace ListSets;

/// <summary>Point updates of ordinary delegates.</summary>
public static class FuncOps
{
    /// <summary>A function that takes the key to the value, and passes any other argument on.</summary>
    /// <remarks>A call costs O(1) for each override in a chain, and a chain of any length works.</remarks>
    public static Func<TKey, TValue> Override<TKey, TValue>(
        Func<TKey, TValue> function, TKey key, TValue value, IEqualityComparer<TKey>? comparer = null)
    {
        ArgumentNullException.ThrowIfNull(function);
        comparer ??= EqualityComparer<TKey>.Default;
        return new Overridden<TKey, TValue>(function, key, value, comparer).AsFunction;
    }

    /// <summary>
    /// A function that throws <see cref="InvalidOperationException"/> for every argument, as a base for
    /// <see cref="Override"/>.
    /// </summary>
    public static Func<TKey, TValue> Undefined<TKey, TValue>() =>
        key => throw new InvalidOperationException(
            $"The function is not defined at '{Display.Value(key)}'. Give it a value there with FuncOps.Override.");

    private sealed class Overridden<TKey, TValue>
    {
        private readonly Func<TKey, TValue> _inner;
        private readonly TKey _key;
        private readonly TValue _value;
        private readonly IEqualityComparer<TKey> _comparer;

        public Overridden(Func<TKey, TValue> inner, TKey key, TValue value, IEqualityComparer<TKey> comparer)
        {
            _inner = inner;
            _key = key;
            _value = value;
            _comparer = comparer;
            AsFunction = Invoke;
        }

        public Func<TKey, TValue> AsFunction { get; }

        // Earlier overrides are walked in a loop, since calling them would take a stack frame each.
        private TValue Invoke(TKey argument)
        {
            Overridden<TKey, TValue> link = this;
            while (!link._comparer.Equals(link._key, argument))
            {
                if (link._inner.Target is not Overridden<TKey, TValue> next
                    || !ReferenceEquals(next.AsFunction, link._inner))
                {
                    return link._inner(argument);
                }
                link = next;
            }
            return link._value;
        }
    }
}
