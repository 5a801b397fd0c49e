namespace ListSets;

/// <summary>Binary search on a condition.</summary>
internal static class Bisection
{
    /// <summary>The last number from low to high that passes. Low must pass, and none after a failure.</summary>
    /// <remarks>The state spares the test a closure.</remarks>
    public static int Last<TState>(int low, int high, TState state, Func<int, TState, bool> passes)
    {
        while (low < high)
        {
            int middle = high - ((high - low) / 2);
            if (passes(middle, state))
                low = middle;
            else
                high = middle - 1;
        }
        return low;
    }
}
