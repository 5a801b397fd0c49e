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

/// <summary>How a case is run; see <see cref="Jobs"/>.</summary>
internal enum Pace
{
    Short,

    /// <summary>For code that is still getting faster after the short warm-up.</summary>
    Long,

    /// <summary>One call in each of several new processes.</summary>
    Cold,

    /// <summary>Compiled ahead of time.</summary>
    NativeAot,
}

/// <summary>One way to do a job.</summary>
internal sealed record Entrant(string Name, Role Role, Trial Trial)
{
    public const string WithoutAvx512 = "No AVX-512";

    public static Entrant Ours(Trial trial) => new("ListSets", Role.Ours, trial);

    public static Entrant Peer(string name, Trial trial) => new(name, Role.Peer, trial);

    public static Entrant Tree(Trial trial) => Peer("ImmutableSortedSet", trial);

    public static Entrant Hashed(Trial trial) => Peer("ImmutableHashSet", trial);

    public static Entrant Reference(string name, Trial trial) => new(name, Role.Reference, trial);
}

/// <summary>One row of a results table: a job, and everyone who does it.</summary>
internal sealed record Workload(string Table, string Name, params Entrant[] Entrants)
{
    public static Workload[] All { get; } =
    [
        .. ProgramWorkloads.All(),
        .. FormulaWorkloads.All(),
        .. SearchWorkloads.All(),
        .. GrowthWorkloads.All(),
        .. IdentityWorkloads.All(),
        .. TinyWorkloads.All(),
        .. SmallIntegerWorkloads.All(),
        .. InclusionWorkloads.All(),
        .. LookupWorkloads.All(),
        .. MergeWorkloads.All(),
        .. BitmapWorkloads.All(),
        .. SetWorkloads.All(),
        .. OperationWorkloads.All(),
        .. ElementWorkloads.All(),
        .. EditWorkloads.All(),
        .. QueueWorkloads.All(),
        .. CliffWorkloads.All(),
        .. RecordWorkloads.All(),
        .. NativeAotWorkloads.All(),
        .. FamilyWorkloads.All(),
        .. RuleWorkloads.All(),
        .. CatalogueWorkloads.All(),
        .. QuestionWorkloads.All(),
        .. LinqWorkloads.All(),
        .. ParallelWorkloads.All(),
        .. MapWorkloads.All(),
    ];

    /// <summary>Whether the chart shows it.</summary>
    public bool Headline { get; init; }

    /// <summary>Whether the table also gives the memory that each entrant's result holds on to.</summary>
    public bool ShowsLiveMemory { get; init; }

    /// <summary>Whether the manual leaves it out, since it tells a reader nothing that other rows do not.</summary>
    public bool IsDetail { get; init; }

    /// <summary>Its line and column, in a table that sets the sizes of one job side by side.</summary>
    public (string Job, int Size)? Cell { get; init; }

    public Pace Pace { get; init; }

    public static Workload AtSize(string table, string job, int size, params Entrant[] entrants) =>
        new(table, $"{job}, {size:N0}", entrants) { Cell = (job, size) };

    public static (Workload Workload, Entrant Entrant) Find(string caseName) => (
        from workload in All
        from entrant in workload.Entrants
        where workload.CaseName(entrant) == caseName
        select (workload, entrant)).Single();

    public Workload AsDetail() => this with { IsDetail = true };

    public string CaseName(Entrant entrant) => $"{Name}: {entrant.Name}";
}
