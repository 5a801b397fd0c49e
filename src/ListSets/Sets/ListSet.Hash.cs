namespace ListSets;

// The hash of a set, alone and as a part of another's element.
public sealed partial class ListSet<T> : IHashAgreesWithOrder
{
    // Up to this many elements, hashing them all costs about what a search for the set does.
    private const int MaxSmallCount = 32;

    // Threads that race here store the same value, or one that says less.
    private KeptHash _hash;

    HashState IHashAgreesWithOrder.AddTo(HashState state)
    {
        bool isLarge = Count > MaxSmallCount;
        if (isLarge && state.IsBounded && !state.ReadsLargeSets)
            return AddSampleTo(state);

        KeptHash kept = state.IsBounded ? HashForIndex(state) : WholeHash();
        if (kept.HasGivenUp)
            state = state.GiveUp();
        if (kept.IsPartial && state.IsBounded)
            return AddSampleTo(state);
        return (isLarge || kept.IsPartial ? state.AsPartial() : state).Add(kept.Value);
    }

    private KeptHash WholeHash()
    {
        KeptHash kept = _hash;
        if (kept.IsKnown)
            return kept;

        Guard.StackFor<T>();
        return _hash = HashElements(HashState.Whole);
    }

    /// <summary>The whole hash, if bounded hashes of the elements read all of it, and that is worth the while.</summary>
    private KeptHash HashForIndex(HashState outer)
    {
        KeptHash kept = _hash;
        if (kept.IsKnown || kept.IsPartial)
            return kept;

        // A large set is searched for until those searches have cost as much as its hash.
        bool isTooSoon = outer.IsOfSoughtValue && _lookups < (Count - 1) / MaxSmallCount;
        if (isTooSoon)
            _lookups++;
        if (isTooSoon || outer.Depth >= Depth.Checked)
            return new(0, isPartial: true, hasGivenUp: true);

        kept = HashElements(outer.Afresh());
        if (!kept.HasGivenUp)
            _hash = kept;
        return kept;
    }

    private KeptHash HashElements(HashState start)
    {
        Hasher<T> hashOf = Kernel.Hash;
        int hash = Hashing.Mix(0, Count);
        bool isPartial = false, hasGivenUp = false;
        foreach (T element in this)
        {
            HashState read = hashOf(start, element);
            hash = Hashing.Mix(hash, read.Value);
            isPartial |= read.IsPartial;
            hasGivenUp |= read.HasGivenUp;
            if (isPartial && start.IsBounded)
                return new(0, isPartial, hasGivenUp);
        }
        return new(hash, isPartial, hasGivenUp);
    }

    /// <summary>Adds a few elements, spread over the set.</summary>
    private HashState AddSampleTo(HashState state)
    {
        Hasher<T> hashOf = Kernel.Hash;
        state = state.AsPartial().Add(Count);
        int stride = 1 + (Count / (1 + state.PartsLeft));
        for (long i = 0; i < Count && !state.IsSpent; i += stride)
            state = hashOf(state, At((int)i));
        return state;
    }
}
