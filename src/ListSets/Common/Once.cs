namespace ListSets;

/// <summary>Fills a field on first use. Unlike a type initialiser, it runs no sooner, and may be tried again.</summary>
internal static class Once
{
    /// <summary>Stores the value unless another thread was first, and returns what the field holds.</summary>
    public static T Publish<T>(ref T? field, T value)
        where T : class => Interlocked.CompareExchange(ref field, value, null) ?? value;
}
