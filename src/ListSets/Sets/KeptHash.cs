namespace ListSets;

/// <summary>The hash that a set keeps, and whether the lookup index may use it, in one word that threads can share.</summary>
internal readonly struct KeptHash
{
    private const int PartialFlag = 1;
    private const int GaveUpFlag = 2;
    private const int FlagBits = 2;

    private readonly int _bits;

    public KeptHash(int value, bool isPartial, bool hasGivenUp) =>
        _bits = (value << FlagBits) | (isPartial ? PartialFlag : 0) | (hasGivenUp ? GaveUpFlag : 0);

    public int Value => _bits >> FlagBits;

    public bool IsKnown => Value != 0;

    /// <summary>Whether a bounded hash of some element is partial.</summary>
    public bool IsPartial => (_bits & PartialFlag) != 0;

    /// <summary>Whether a bounded hash of some element gives up.</summary>
    public bool HasGivenUp => (_bits & GaveUpFlag) != 0;
}
