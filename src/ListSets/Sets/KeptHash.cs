namespace ListSets;

/// <summary>How much of a set a hash for the lookup index can read.</summary>
internal enum Readable
{
    Wholly,

    /// <summary>Wholly, but that is worth it only where nothing else tells the elements apart.</summary>
    WhollyButLarge,

    /// <summary>Some element can change, or is large.</summary>
    Partly,

    /// <summary>Some element must be searched for.</summary>
    NotAtAll,
}

/// <summary>The hash that a set keeps, and whether the index may use it, in one word that threads can share.</summary>
internal readonly struct KeptHash(int value, Readable readable)
{
    private readonly int _bits = (value << 2) | (int)readable;

    /// <summary>Zero until it is known.</summary>
    public int Value => _bits >> 2;

    public Readable Readable => (Readable)(_bits & 3);
}
