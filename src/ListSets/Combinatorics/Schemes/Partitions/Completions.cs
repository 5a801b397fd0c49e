using System.Numerics;

namespace ListSets;

/// <summary>D(r, m), the ways to place r more elements when m blocks are open, for the present m.</summary>
/// <remarks>
/// The next element joins an open block or opens one: D(r + 1, m) = m D(r, m) + D(r, m + 1). Solved for the last
/// term, that gives each column from the one before, so ranking holds n numbers rather than a table of n².
/// </remarks>
internal sealed class Completions(BigInteger[] countsBySize)
{
    private readonly BigInteger[] _column = [.. countsBySize];

    public int OpenBlocks { get; private set; }

    /// <summary>The number of partitions of 0 to n elements, by Bell's triangle.</summary>
    public static BigInteger[] Bell(int n)
    {
        BigInteger[] counts = new BigInteger[n + 1], diagonal = new BigInteger[n + 1];
        counts[0] = 1;
        for (int size = 1; size <= n; size++)
        {
            diagonal[size - 1] = counts[size - 1];
            for (int i = size - 2; i >= 0; i--)
                diagonal[i] += diagonal[i + 1];
            counts[size] = diagonal[0];
        }
        return counts;
    }

    /// <summary>The number of partitions of 0 to n elements into exactly that many blocks.</summary>
    public static BigInteger[] Stirling(int n, int blocks)
    {
        // After round b, entry blocks + extra is S(b + extra, b).
        var counts = new BigInteger[n + 1];
        counts[blocks] = 1;
        for (int round = 1; round <= blocks; round++)
        {
            for (int size = blocks + 1; size <= n; size++)
                counts[size] += round * counts[size - 1];
        }
        return counts;
    }

    public BigInteger Of(int remaining) => _column[remaining];

    public void OpenBlock(int remaining)
    {
        for (int r = 0; r < remaining; r++)
            _column[r] = _column[r + 1] - (OpenBlocks * _column[r]);
        OpenBlocks++;
    }
}
