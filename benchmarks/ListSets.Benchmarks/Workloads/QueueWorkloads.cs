using System.Collections.Immutable;

namespace ListSets.Benchmarks;

/// <summary>A job whose priority changes while it is out of the queue.</summary>
internal sealed class QueuedJob(int id) : IComparable<QueuedJob>
{
    public int Id => id;

    public long Priority { get; set; }

    public int CompareTo(QueuedJob? other) =>
        Priority != other!.Priority ? Priority.CompareTo(other.Priority) : id.CompareTo(other.Id);
}

/// <summary>Remove a job, change its priority, and add it again.</summary>
internal static class QueueWorkloads
{
    private const int Steps = 10_000;

    public static IEnumerable<Workload> All() =>
    [
        Row("a random job of 1,000", 1000, takesFirst: false),
        Row("a random job of 100,000", 100_000, takesFirst: false),
        Row("the first job of 1,000", 1000, takesFirst: true).AsDetail(),
        Row("the first job of 100,000", 100_000, takesFirst: true).AsDetail(),
    ];

    private static Workload Row(string which, int count, bool takesFirst) => new(
        "Single edits",
        $"queue, 10,000 new priorities for {which}",
        Entrant.Ours(Queue(count, jobs => jobs.ToListSet(), takesFirst ? set => set.Min : null)),
        Entrant.Tree(Queue(count, jobs => jobs.ToImmutableSortedSet(), takesFirst ? set => set.Min! : null)));

    private static Trial Queue<TSet>(int count, Func<QueuedJob[], TSet> create, Func<TSet, QueuedJob>? first)
        where TSet : IImmutableSet<QueuedJob> => new(() =>
    {
        var random = new Random(count);
        QueuedJob[] jobs = [.. Enumerable.Range(0, count).Select(id => new QueuedJob(id) { Priority = id })];
        IImmutableSet<QueuedJob> queue = create(jobs);
        return () =>
        {
            for (int step = 0; step < Steps; step++)
            {
                QueuedJob job = first is null ? jobs[random.Next(count)] : first((TSet)queue);
                queue = queue.Remove(job);
                job.Priority = random.Next(count) + (first is null ? 0 : job.Priority);
                queue = queue.Add(job);
            }
            return queue;
        };
    });
}
