using System.Numerics;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>
/// The records that a declared type has turned out to hold, found by exact type and ranked by name. It remembers what
/// <see cref="RunTimeOrder"/> says of them. It never changes: a new case makes a new table.
/// </summary>
internal sealed class CaseTable
{
    public static readonly CaseTable Empty = new([]);

    // Past this, copying the table for each new case would cost more than it saves.
    private const int MaxCases = 512;

    private readonly RecordShape[] _byName;

    // Open addressing, at most a quarter full.
    private readonly Case?[] _slots;

    private CaseTable(RecordShape[] byName)
    {
        _byName = byName;
        _slots = new Case?[8 << BitOperations.Log2((uint)byName.Length)];
        for (int rank = 0; rank < byName.Length; rank++)
        {
            int slot = HomeOf(byName[rank].Type);
            while (_slots[slot] is not null)
                slot = (slot + 1) & (_slots.Length - 1);
            _slots[slot] = new(byName[rank], rank);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Case? Find(object value)
    {
        Type type = value.GetType();
        for (int slot = HomeOf(type); ; slot = (slot + 1) & (_slots.Length - 1))
        {
            Case? found = _slots[slot];
            if (found is null || ReferenceEquals(found.Type, type))
                return found;
        }
    }

    public CaseTable With(RecordShape record)
    {
        if (_byName.Length == MaxCases || Array.IndexOf(_byName, record) >= 0)
            return this;

        int rank = _byName.Count(other => TypeShape.CompareNames(other.Type, record.Type) < 0);
        return new(Arrays.Insert(_byName, rank, record));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int HomeOf(Type type) =>
        (int)(((ulong)type.TypeHandle.Value * Hashing.GoldenRatio) >> 40) & (_slots.Length - 1);

    internal sealed class Case(RecordShape record, int rank)
    {
        public readonly Type Type = record.Type;
        public readonly RecordShape Record = record;
        public readonly Func<object, object, int, int> Compare = record.CompareExact;
        public readonly int Rank = rank;
    }
}
