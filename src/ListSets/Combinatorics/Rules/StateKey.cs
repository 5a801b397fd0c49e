namespace ListSets;

/// <summary>A rule's state as the key of a dictionary. It may be null.</summary>
internal readonly record struct StateKey<TState>(TState State)
{
    // The hash of a 64-bit number xors its halves, on which masks and packed pairs collide.
    public override int GetHashCode() => State switch
    {
        long bits => Hashing.Mix((int)(bits >> 32), (int)bits),
        ulong bits => Hashing.Mix((int)(bits >> 32), (int)bits),
        _ => State?.GetHashCode() ?? 0,
    };
}
