using System.Collections;
using System.Globalization;

namespace ListSets.Tests;

/// <summary>A sequence that may be read once, and knows whether its enumerator was disposed.</summary>
internal sealed class OneShot<T>(IEnumerable<T> items) : IEnumerable<T>, IOneShot
{
    public int Opened { get; private set; }

    public int Disposed { get; private set; }

    public IEnumerator<T> GetEnumerator()
    {
        Assert.Equal(1, ++Opened);
        return new Reader(this, items.GetEnumerator());
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private sealed class Reader(OneShot<T> owner, IEnumerator<T> inner) : IEnumerator<T>
    {
        public T Current => inner.Current;

        object IEnumerator.Current => Current;

        public bool MoveNext() => inner.MoveNext();

        public void Reset() => throw new NotSupportedException();

        public void Dispose() => owner.Disposed++;
    }
}

internal interface IOneShot
{
    int Opened { get; }

    int Disposed { get; }
}

internal sealed class CountingComparer : IComparer<int>
{
    public long Calls { get; set; }

    public int Compare(int x, int y)
    {
        Calls++;
        return x.CompareTo(y);
    }
}

internal sealed class HashedBy(Func<int, int> hash) : IEqualityComparer<int>
{
    public bool Equals(int x, int y) => x == y;

    public int GetHashCode(int obj) => hash(obj);
}

internal static class Probe
{
    public static bool IsNetStandard => typeof(ListSet<>).GetInterface("IReadOnlySet`1") is null;

    /// <summary>The bytes that the action allocates once it is warm.</summary>
    public static long AllocatedBy(Action action)
    {
        long least = long.MaxValue;
        for (int run = 0; run < 3; run++)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            action();
            least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
        }
        return least;
    }

    /// <summary>What the action throws on a new thread with a 1 MB stack, or null.</summary>
    public static Exception OnSmallStack(Action action)
    {
        Exception thrown = null;
        var thread = new Thread(() => thrown = Record.Exception(action), 1 << 20);
        thread.UnsafeStart();
        thread.Join();
        return thrown;
    }

    public static void UnderCulture(string name, Action action)
    {
        CultureInfo culture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(name);
        try
        {
            action();
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
        }
    }

    /// <summary>Asserts the type of the exception, the parameter it names, and a phrase of its message.</summary>
    public static void Refuses<TException>(string parameter, string phrase, Func<object> call)
        where TException : Exception
    {
        TException thrown = Assert.Throws<TException>(call);
        Assert.Equal(parameter, (thrown as ArgumentException)?.ParamName);
        Assert.Contains(phrase, thrown.Message, StringComparison.Ordinal);
    }

    public static ListSet<int> Range(int count, int start = 0) => Enumerable.Range(start, count).ToListSet();
}
