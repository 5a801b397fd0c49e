namespace ListSets.Benchmarks;

/// <summary>The code that is timed. It returns its result, so that the JIT cannot drop the work.</summary>
internal delegate object? TimedCode();

/// <summary>Inputs to prepare, and work to time on them. Nothing is built until a case's process asks.</summary>
internal sealed class Trial(Func<TimedCode> prepare)
{
    public static Trial Of(TimedCode work) => new(() => work);

    public static Trial Of<TInput>(Func<TInput> createInput, Func<TInput, object?> work) =>
        Rotating(() => [createInput()], work);

    /// <summary>Each call takes the next of the inputs, so that no branch predictor learns one.</summary>
    public static Trial Rotating<TInput>(Func<IEnumerable<TInput>> createInputs, Func<TInput, object?> work) =>
        new(() => Rotate([.. createInputs()], work));

    /// <summary>Work on two sets, made from each pair of arrays. An array that pairs share is made once.</summary>
    public static Trial OnPairs<T, TSet>(
        Func<(T[] Left, T[] Right)[]> createPairs, Func<T[], TSet> create, Func<TSet, TSet, object> work)
    {
        return Rotating(CreateSets, pair => work(pair.Left, pair.Right));

        IEnumerable<(TSet Left, TSet Right)> CreateSets()
        {
            (T[] Left, T[] Right)[] pairs = createPairs();
            IEnumerable<T[]> arrays = pairs.SelectMany(pair => new[] { pair.Left, pair.Right }).Distinct();
            Dictionary<T[], TSet> sets = arrays.ToDictionary(items => items, create);
            return pairs.Select(pair => (sets[pair.Left], sets[pair.Right]));
        }
    }

    public TimedCode Prepare() => prepare();

    /// <summary>The bytes that one result keeps alive after a full collection.</summary>
    public long MeasureLiveBytes()
    {
        TimedCode work = Prepare();
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object? result = work();
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(result);
        GC.KeepAlive(work);
        return after - before;
    }

    private static TimedCode Rotate<TInput>(TInput[] inputs, Func<TInput, object?> work)
    {
        int next = 0;
        return () =>
        {
            next = next + 1 == inputs.Length ? 0 : next + 1;
            return work(inputs[next]);
        };
    }
}
