#nullable enable
using ListSets;

namespace Consumer;

/// <summary>Receives a way to draw values, and their order or null for the default one.</summary>
internal interface IKeyCheck
{
    void Check<T>(Func<Random, T> draw, IComparer<T>? comparer = null);
}

/// <summary>
/// Every order that has a sort key or borrows an integer's kernel, with values at its edges. The unit tests and the
/// Native AOT consumer both hold these to their comparers.
/// </summary>
internal static class KeyTable
{
    private enum Tiny : sbyte;

    private enum Plain;

    private enum Wide : ulong;

    public static void Run(IKeyCheck check)
    {
        Integers(check);
        Fractions(check);
        Dates(check);
        Texts(check);
        Tuples(check);

        check.Check(random => new Guid(random.GetItems<byte>([0, 0, 0, 0, 0x7F, 0x80, 0xFF], 16)));
        check.Check(random => new System.Numerics.Complex(random.Next(9), random.Next(-9, 9)));
        check.Check(random => new System.Drawing.Point((int)Bits(random), (int)Bits(random)));
        check.Check(Bits, ListSet.OrderByHash<long>());
        check.Check(random => (Bits(random), Text(random)), ListSet.OrderBy(((long Key, string?) pair) => pair.Key));
        check.Check(random => new[] { Real(random) }, ListSet.OrderBy((double[] box) => box[0]));
        check.Check(Text, ListSet.OrderBy((string? text) => text!.Trim('a'), StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>
    /// Whether setify and the merges keep exactly the copies that a stable sort by the comparer does.
    /// </summary>
    public static bool Agrees<T>(Func<Random, T> draw, IComparer<T>? comparer, Random random, int length)
    {
        IComparer<T> order = comparer ?? ListSet<T>.DefaultComparer;
        T[] pool = [.. Enumerable.Range(0, length).Select(_ => draw(random))];
        T[] left = random.GetItems(pool, length), right = random.GetItems(pool, length / 2);
        ListSet<T> a = left.ToListSet(comparer), b = right.ToListSet(comparer);
        SortedSet<T> x = Model(left), y = Model(right);
        return Same(x, a)
            && Same(Model(left.Concat(right)), a | b)
            && Same(x.Where(y.Contains), a & b)
            && Same(x.Where(item => !y.Contains(item)), a - b)
            && Same(Model(x.Concat(y).Where(item => x.Contains(item) != y.Contains(item))), a ^ b)
            && x.Count(y.Contains) == a.IntersectCount(b)
            && right.All(item => x.Contains(item) == a.Contains(item));

        SortedSet<T> Model(IEnumerable<T> items)
        {
            var set = new SortedSet<T>(order);
            foreach (T item in items)
                set.Add(item);
            return set;
        }
    }

    private static bool Same<T>(IEnumerable<T> expected, ListSet<T> actual) =>
        expected.Select(Identity).SequenceEqual(actual.Select(Identity));

    /// <summary>Something that tells equal copies apart.</summary>
    private static object? Identity<T>(T value) => value switch
    {
        double number => BitConverter.DoubleToInt64Bits(number),
        float number => BitConverter.SingleToInt32Bits(number),
        Half number => BitConverter.HalfToInt16Bits(number),
        DateTime time => (time.Ticks, time.Kind),
        DateTimeOffset time => (time.Ticks, time.Offset),
        _ => value,
    };

    private static void Integers(IKeyCheck check)
    {
        check.Check(random => random.Next(2) == 0);
        check.Check(random => (char)Bits(random));
        check.Check(random => (byte)Bits(random));
        check.Check(random => (short)Bits(random));
        check.Check(random => (int)Bits(random));
        check.Check(random => (uint)Bits(random));
        check.Check(Bits);
        check.Check(random => random.Next(-500, 500));
        check.Check(random => (nint)Bits(random));
        check.Check(random => (nuint)Bits(random));
        check.Check(random => (Tiny)Bits(random));
        check.Check(random => (Plain)Bits(random));
        check.Check(random => (Wide)Bits(random));
    }

    private static void Fractions(IKeyCheck check)
    {
        check.Check(Real);
        check.Check(random => (float)Real(random));
        check.Check(random => (Half)Real(random));
    }

    private static void Dates(IKeyCheck check)
    {
        check.Check(random => new TimeSpan(Bits(random)));
        check.Check(random => DateOnly.FromDayNumber(random.Next(DateOnly.MaxValue.DayNumber + 1)));
        check.Check(random => new TimeOnly(random.NextInt64(TimeSpan.TicksPerDay)));
        check.Check(random => new DateTime(Bits(random) >>> 3, (DateTimeKind)random.Next(3)));
        check.Check(random => DateTimeOffset.UnixEpoch.AddHours(random.Next(200)).ToOffset(new(random.Next(9), 0, 0)));
    }

    private static void Texts(IKeyCheck check)
    {
        check.Check(Text);
        check.Check(Text, StringComparer.OrdinalIgnoreCase);
        check.Check(random => random.GetString("pP", 9) + Text(random), StringComparer.OrdinalIgnoreCase);
        check.Check(random => "\uD801" + Text(random), StringComparer.OrdinalIgnoreCase);
        check.Check(random => random.GetString("ab", 1) + "/a/long/path/" + Text(random));
    }

    private static void Tuples(IKeyCheck check)
    {
        check.Check(random => ((int)Bits(random), (int)Bits(random)));
        check.Check(random => ((sbyte)Bits(random), Bits(random), random.Next(3)));
        check.Check(random => (Bits(random), random.Next(3)));
        check.Check(random => (Text(random), random.Next(3)));
        check.Check(random => (random.Next(3), Text(random), random.Next(3)));
        check.Check(random => (random.Next(3) == 0 ? null : (short?)Bits(random), (float)Real(random)));
        check.Check(random => (random.Next(2) == 0, (decimal)random.Next(9), random.Next(9)));
        check.Check(random => random.Next(9) == 0 ? null : (long?)Bits(random));
        check.Check(random => random.Next(9) == 0 ? null : Tuple.Create((int)Bits(random), (int)Bits(random)));
    }

    // Near zero, near either end, or anywhere.
    private static long Bits(Random random) => random.Next(4) switch
    {
        0 => random.Next(-3, 3),
        1 => (1L << ((8 << random.Next(4)) - 1)) + random.Next(-3, 3),
        _ => random.NextInt64(long.MinValue, long.MaxValue) >> random.Next(40),
    };

    private static double Real(Random random) => random.Next(3) switch
    {
        0 => random.GetItems([0.0, double.NaN, double.PositiveInfinity, double.Epsilon], 1)[0] * random.Next(-1, 2),
        1 => BitConverter.Int64BitsToDouble(Bits(random)),
        _ => (random.NextDouble() - 0.5) * 100,
    };

    private static string? Text(Random random)
    {
        string alphabet = random.Next(2) == 0 ? "aAzZ_`{@\0" : "aAiIsSkıſKéÉÿŸ\u007F\uD801\uDC00\uDC28\uFFFF";
        return random.Next(200) == 0 ? null : random.GetString(alphabet, random.Next(11));
    }
}
