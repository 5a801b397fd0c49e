using System.Runtime.CompilerServices;

namespace ListSets;

// The hash of a set, alone and as a part of another's element.
public sealed partial class ListSet<T> : IHashAgreesWithOrder
{
    // Up to this many elements, hashing them all costs about what a search for the set does.
    private const int MaxSmallCount = 32;

    // Threads that race here store the same hash, or else only that the index cannot read all of the set.
    private KeptHash _hash;

    HashState IHashAgreesWithOrder.AddTo(HashState state)
    {
        KeptHash kept = _hash;
        if (kept is { Value: not 0, Readable: Readable.Wholly })
            return state.Add(kept.Value);
        return state.IsBounded ? AddToBounded(state) : AddToWhole(state, kept.Value != 0 ? kept : WholeHash());
    }

    private KeptHash WholeHash()
    {
        KeptHash kept = _hash;
        if (kept.Value != 0)
            return kept;

        Guard.StackFor<T>();
        return _hash = HashElements(HashState.Whole);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static HashState AddToWhole(HashState state, KeptHash kept)
    {
        if (kept.Readable != Readable.Wholly)
            state = kept.Readable == Readable.NotAtAll ? state.GiveUp() : state.AsPartial();
        return state.Add(kept.Value);
    }

    private HashState AddToBounded(HashState state)
    {
        if (Count > MaxSmallCount && !state.ReadsLargeSets)
            return AddSampleTo(state);

        KeptHash kept = HashForIndex(state);
        return kept.Readable switch
        {
            Readable.Wholly => state.Add(kept.Value),
            Readable.WhollyButLarge => state.AsPartial().Add(kept.Value),
            Readable.Partly => AddSampleTo(state),
            _ => state.GiveUp(),
        };
    }

    /// <summary>
    /// The set's whole hash, if the index may read all of each element. Otherwise, zero and how much it may read.
    /// </summary>
    private KeptHash HashForIndex(HashState outer)
    {
        KeptHash kept = _hash;
        if (kept.Value != 0 || kept.Readable == Readable.Partly)
            return kept;

        // Hashing a set of n elements costs about as much as n / 32 searches for it. So a sought set is hashed only
        // after that many lookups.
        bool isTooSoon = outer.IsOfSoughtValue && _lookups < (Count - 1) / MaxSmallCount;
        if (isTooSoon)
            _lookups++;
        if (isTooSoon || outer.Depth >= Depth.Checked)
            return new(0, Readable.NotAtAll);

        kept = HashElements(outer.Afresh());
        if (kept.Readable != Readable.NotAtAll)
            _hash = kept;
        return kept;
    }

    private KeptHash HashElements(HashState start)
    {
        InlineHash<T> hasher = Kernel.Hash;
        if (hasher.AddsNothing && Count > 0)
            return new(Hashing.Mix(0, Count), Readable.Partly);

        ulong hash = (uint)Count * Hashing.GoldenRatio;
        Readable readable = Count > MaxSmallCount ? Readable.WhollyButLarge : Readable.Wholly;
        for (int index = 0; index < Count;)
        {
            ReadOnlySpan<T> stretch = ItemsAtHand ?? Around(index).Rest;
            index += stretch.Length;
            foreach (T element in stretch)
            {
                HashState read = hasher.Of(start, element);
                hash = (hash ^ (hash >> 32) ^ (uint)read.Value) * Hashing.GoldenRatio;
                if (!read.IsPartial || readable == Readable.NotAtAll)
                    continue;

                readable = read.HasGivenUp ? Readable.NotAtAll : Readable.Partly;
                if (start.IsBounded)
                    return new(0, readable);
            }
        }
        return new(Hashing.Mix((int)(hash >> 32), (int)hash), readable);
    }

    /// <summary>Adds a few elements, spread over the set.</summary>
    private HashState AddSampleTo(HashState state)
    {
        InlineHash<T> hasher = Kernel.Hash;
        state = state.AsPartial().Add(Count);
        int stride = 1 + (Count / (1 + state.PartsLeft));
        for (long i = 0; i < Count && !state.IsSpent; i += stride)
            state = hasher.Of(state, At((int)i));
        return state;
    }
}
