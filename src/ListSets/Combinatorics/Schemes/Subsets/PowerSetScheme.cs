using System.Numerics;

namespace ListSets;

/// <summary>All subsets of n elements, in some order.</summary>
internal abstract class PowerSetScheme(int n) : Scheme
{
    protected int N => n;

    protected sealed override int CountBitsAtLeast => n;

    public override int[]? Match(int[][] candidates, int[]? floor) => SoleCandidates(candidates);

    protected sealed override BigInteger ComputeCount() => Counting.PowerOfTwo(n);

    /// <summary>The number that has the given bits set.</summary>
    protected BigInteger MaskOf(IEnumerable<int> bits)
    {
        // The spare top bit keeps the number positive.
        byte[] bytes = new byte[(n / 8) + 1];
        foreach (int bit in bits)
            bytes[bit / 8] |= (byte)(1 << (bit % 8));
        return new BigInteger(bytes);
    }

    /// <summary>The bits set in a number, ascending.</summary>
    protected static int[] BitsOf(BigInteger mask)
    {
        byte[] bytes = mask.ToByteArray();
        return [.. Enumerable.Range(0, 8 * bytes.Length).Where(bit => ((bytes[bit / 8] >> (bit % 8)) & 1) != 0)];
    }
}
