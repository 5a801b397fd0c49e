using System.Numerics;

namespace ListSets;

/// <summary>How many rows each fork of a diagram leads to.</summary>
/// <remarks>
/// Exact counts can be thousands of digits long, for millions of forks. So each is first counted only up to a cap,
/// which is all that most families need, and all that the early ranks of any family need.
/// </remarks>
internal sealed class RowCounts
{
    public const long MaxBytes = 1L << 30;

    private const int CapBits = 61;
    private const long Cap = 1L << CapBits;

    private readonly Diagram _diagram;
    private readonly long[] _capped;
    private BigInteger[]? _exact;

    public RowCounts(Diagram diagram)
    {
        _diagram = diagram;
        Fork[] forks = diagram.Forks;
        _capped = new long[forks.Length];
        _capped[Fork.End] = 1;
        for (int fork = Fork.End + 1; fork < forks.Length; fork++)
            _capped[fork] = Math.Min(Cap, _capped[forks[fork].Take] + _capped[forks[fork].Skip]);
    }

    /// <summary>Some b with 2^b at most the total.</summary>
    public int TotalBitsAtLeast => IsCapped(_diagram.First) ? CapBits : 0;

    public BigInteger Total => IsCapped(_diagram.First) && _exact is null
        ? CountExactly(keepsAll: false)[_diagram.First]
        : Under(_diagram.First);

    /// <summary>The bytes that a number takes outside its struct.</summary>
    public static long BytesOf(BigInteger number) =>
        number.IsZero ? 0 : 32 + (long)(BigInteger.Log(BigInteger.Abs(number)) / Math.Log(256));

    public BigInteger Under(int fork) =>
        IsCapped(fork) ? (_exact ??= CountExactly(keepsAll: true))[fork] : _capped[fork];

    /// <summary>Whether a fork leads to more rows than this.</summary>
    public bool Exceeds(int fork, BigInteger rows) => rows < _capped[fork] || (IsCapped(fork) && rows < Under(fork));

    /// <summary>For each position, how many times the rows hold it.</summary>
    public BigInteger[] ByPosition(int positions)
    {
        Fork[] forks = _diagram.Forks;
        var counts = new BigInteger[positions];
        var waysDown = new BigInteger[forks.Length];
        waysDown[_diagram.First] = 1;
        for (int fork = _diagram.First; fork > Fork.End; fork--)
        {
            (int position, int take, int skip) = forks[fork];
            (BigInteger ways, waysDown[fork]) = (waysDown[fork], 0);
            counts[position] += ways * Under(take);
            waysDown[take] += ways;
            waysDown[skip] += ways;
        }
        return counts;
    }

    private bool IsCapped(int fork) => _capped[fork] == Cap;

    /// <param name="keepsAll">False to let each count go after its last use, which leaves only the total.</param>
    private BigInteger[] CountExactly(bool keepsAll)
    {
        Fork[] forks = _diagram.Forks;
        int[] lastUse = new int[forks.Length];
        for (int fork = Fork.End + 1; fork < forks.Length && !keepsAll; fork++)
            lastUse[forks[fork].Take] = lastUse[forks[fork].Skip] = fork;

        var rows = new BigInteger[forks.Length];
        long bytesKept = 0;
        for (int fork = Fork.End + 1; fork < forks.Length; fork++)
        {
            (_, int take, int skip) = forks[fork];
            if (!IsCapped(fork))
                continue;

            BigInteger taking = Use(take, fork);
            rows[fork] = skip == Fork.DeadEnd ? taking : taking + (skip == take ? taking : Use(skip, fork));
            bytesKept += BytesOwnedBy(fork);
            if (bytesKept > MaxBytes)
                throw TooLong();
        }
        return rows;

        // A fork with no skip shares the number of its take, so long as that is kept too.
        long BytesOwnedBy(int fork) => keepsAll && forks[fork].Skip == Fork.DeadEnd ? 0 : BytesOf(rows[fork]);

        BigInteger Use(int child, int parent)
        {
            BigInteger count = IsCapped(child) ? rows[child] : _capped[child];
            if (IsCapped(child) && lastUse[child] == parent)
                (bytesKept, rows[child]) = (bytesKept - BytesOwnedBy(child), 0);
            return count;
        }
    }

    private static InvalidOperationException TooLong() => new(
        "The counts of this family's states would take more than 1 GB, since its rows are very many and very long. "
        + "You can still walk it, and take its early pages. For more, use shorter rows, or rules with fewer states.");
}
