namespace ListSets.Benchmarks;

internal enum Role
{
    /// <summary>This library.</summary>
    Ours,

    /// <summary>A rival. The ratio is taken against the fastest.</summary>
    Peer,

    /// <summary>Shown for scale, in a column of its own.</summary>
    Reference,
}

/// <summary>One way to do a job. <paramref name="Prepare"/> builds the inputs and returns the code to time.</summary>
internal sealed record Entrant(string Name, Role Role, Func<Func<object?>> Prepare)
{
    public const string WithoutAvx512 = "No AVX-512";

    public static Entrant Ours(Func<Func<object?>> prepare) => new("ListSets", Role.Ours, prepare);
}

/// <summary>One row of a results table: a job, and everyone who does it.</summary>
internal sealed record Workload(string Table, string Name, Entrant[] Entrants, double? Target = null, bool Headline = false)
{
    public static Workload[] All { get; } =
        [.. MergeWorkloads.All(), .. SetWorkloads.All(), .. FamilyWorkloads.All(), .. MapWorkloads.All()];

    public string CaseName(Entrant entrant) => $"{Name}: {entrant.Name}";
}
