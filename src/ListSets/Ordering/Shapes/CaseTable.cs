using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// The types that a declared type has turned out to hold, found by exact type and ranked by name, which is the order of
/// two records. It never changes: a new case makes a new table.
/// </summary>
internal sealed class CaseTable
{
    public static readonly CaseTable Empty = new([]);

    // Past this, copying the table for each new case would cost more than it saves.
    private const int MaxCases = 512;

    private readonly RunTimeOrder[] _byName;

    // Open addressing, at most a quarter full.
    private readonly Case[] _slots;

    private CaseTable(RunTimeOrder[] byName)
    {
        _byName = byName;
        _slots = new Case[8 << BitOperations.Log2((uint)byName.Length)];
        for (int rank = 0; rank < byName.Length; rank++)
            SlotOf(byName[rank].Type) = new(byName[rank], rank);
    }

    /// <summary>The case of the value's type, whose order is null if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Case Find(object value) => ref SlotOf(value.GetType());

    public CaseTable With(RunTimeOrder order)
    {
        if (_byName.Length == MaxCases || Array.IndexOf(_byName, order) >= 0)
            return this;

        int rank = 0;
        while (rank < _byName.Length && TypeShape.CompareNames(_byName[rank].Type, order.Type) < 0)
            rank++;
        return new(Arrays.Insert(_byName, rank, order));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Case SlotOf(Type type)
    {
        Case[] slots = _slots;
        for (int slot = (int)(((ulong)type.TypeHandle.Value * Hashing.GoldenRatio) >> 40); ; slot++)
        {
            ref Case found = ref slots[slot & (slots.Length - 1)];
            if (ReferenceEquals(found.Type, type) || found.Type is null)
                return ref found;
        }
    }

    internal readonly struct Case(RunTimeOrder order, int rank)
    {
        public readonly Type? Type = order.Type;
        public readonly RunTimeOrder? Order = order;
        public readonly PartsComparison<object>? CompareAlike = order.CompareAlike;
        public readonly bool IsRecord = order.IsRecord;
        public readonly int Rank = rank;
    }
}
