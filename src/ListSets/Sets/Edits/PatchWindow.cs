using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// Traces the probes of a binary search through a patch. It looks only at the edits inside the range that is left, so
/// each probe costs less than the one before, and the last ones cost next to nothing.
/// </summary>
/// <param name="addedAt">The index of each new element in the patched list.</param>
/// <param name="removed">The indices of the dropped elements in the list below.</param>
internal struct PatchWindow(int[] addedAt, int[] removed)
{
    private int _firstAdded, _endAdded = addedAt.Length;
    private int _firstRemoved, _endRemoved = removed.Length;

    // How many edits of each kind come before the last probe.
    private int _additions, _removals;

    /// <summary>The same as <see cref="Patch{T}.Trace(int)"/>, for an index inside the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Trace(int index)
    {
        _additions = _firstAdded;
        for (int length = _endAdded - _firstAdded; length > 0; length >>= 1)
        {
            int isPassed = addedAt[_additions + (length >> 1)] < index ? 1 : 0;
            _additions += ((length + 1) >> 1) & -isPassed;
        }

        int survivors = index - _additions;
        _removals = _firstRemoved;
        for (int length = _endRemoved - _firstRemoved; length > 0; length >>= 1)
        {
            int middle = _removals + (length >> 1);
            int isPassed = removed[middle] - middle <= survivors ? 1 : 0;
            _removals += ((length + 1) >> 1) & -isPassed;
        }
        return _additions < _endAdded && addedAt[_additions] == index ? ~_additions : survivors + _removals;
    }

    /// <summary>Keeps the edits on one side of the last probe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Narrow(bool keepsUpper)
    {
        if (keepsUpper)
            (_firstAdded, _firstRemoved) = (_additions, _removals);
        else
            (_endAdded, _endRemoved) = (_additions, _removals);
    }
}
