namespace ListSets;

/// <summary>
/// What <see cref="VectorMerge{T, TVector, TLanes}"/> needs from one vector width. Permutations count in
/// 32-bit words, so that the same instruction moves 32- and 64-bit lanes.
/// </summary>
internal interface ILanes<T, TVector>
{
    static abstract int Count { get; }

    /// <summary>The words 0, 1, 2 and so on.</summary>
    static abstract TVector WordIndices { get; }

    static abstract TVector BroadcastWord(int word);

    static abstract TVector Broadcast(T value);

    static abstract TVector Load(ReadOnlySpan<T> source);

    /// <summary>Loads as many of the values as fit, and fills any other lanes with the padding.</summary>
    static abstract TVector LoadPadded(ReadOnlySpan<T> source, T padding);

    /// <summary>Stores a whole vector that begins with the lanes whose bits are set.</summary>
    static abstract void StoreSelected(TVector values, uint lanes, Span<T> destination);

    static abstract TVector Permute(TVector values, TVector wordIndices);

    static abstract TVector Min(TVector left, TVector right);

    static abstract TVector Max(TVector left, TVector right);

    static abstract TVector And(TVector left, TVector right);

    static abstract TVector Xor(TVector left, TVector right);

    static abstract TVector AddWords(TVector left, TVector right);

    /// <summary>Lane by lane, <c>left &gt; right ? greater : otherwise</c>.</summary>
    static abstract TVector SelectGreater(TVector left, TVector right, TVector greater, TVector otherwise);

    /// <summary>A bit for each lane in which the two are equal.</summary>
    static abstract uint Equal(TVector left, TVector right);

    /// <summary>A bit for each lane in which the left is the greater.</summary>
    static abstract uint Greater(TVector left, TVector right);
}
