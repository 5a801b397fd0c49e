using System.Numerics;

namespace ListSets;

/// <summary>Branches being built nest, so they share two stacks, and each finds its slots on top.</summary>
internal sealed class SlotStacks<TKey, TValue>
{
    public List<Entry<TKey, TValue>> Entries { get; } = [];

    public List<Node<TKey, TValue>> Children { get; } = [];
}

/// <summary>Gathers a branch's slots in ascending order and makes it in one go.</summary>
internal struct BranchBuilder<TKey, TValue>(SlotStacks<TKey, TValue> stacks)
{
    private uint _entryMap;
    private uint _childMap;
    private int _count;

    public void Add(uint bit, in Subtree<TKey, TValue> slot)
    {
        _count += slot.Count;
        if (slot.Node is not null)
        {
            _childMap |= bit;
            stacks.Children.Add(slot.Node);
        }
        else if (slot.IsEntry)
        {
            _entryMap |= bit;
            stacks.Entries.Add(slot.Entry);
        }
    }

    /// <summary>The branch, or its only slot if it has fewer than two.</summary>
    public readonly Subtree<TKey, TValue> Finish(int shift, uint hash)
    {
        uint slots = _entryMap | _childMap;
        if (slots == 0)
            return default;
        if (slots == HashDigits.LowestBit(slots))
        {
            Subtree<TKey, TValue> only = _entryMap != 0 ? new(stacks.Entries[^1]) : new(stacks.Children[^1]);
            Discard();
            return only;
        }

        var node = new Node<TKey, TValue>(shift, HashDigits.Below(hash, shift), _count)
        {
            EntryMap = _entryMap,
            ChildMap = _childMap,
            Entries = Top(stacks.Entries, _entryMap),
            Children = Top(stacks.Children, _childMap),
        };
        Discard();
        return new(node);
    }

    /// <summary>
    /// Finishes a branch that holds some of an original's entries. If it holds all, that one is shared.
    /// </summary>
    public readonly Subtree<TKey, TValue> FinishPartOf(in Subtree<TKey, TValue> original, int shift)
    {
        if (_count != original.Count)
            return Finish(shift, original.Prefix);
        Discard();
        return original;
    }

    private static T[] Top<T>(List<T> stack, uint map)
    {
        if (map == 0)
            return [];
        var items = new T[BitOperations.PopCount(map)];
        int start = stack.Count - items.Length;
        for (int i = 0; i < items.Length; i++)
            items[i] = stack[start + i];
        return items;
    }

    private static void Drop<T>(List<T> stack, uint map)
    {
        int count = BitOperations.PopCount(map);
        stack.RemoveRange(stack.Count - count, count);
    }

    private readonly void Discard()
    {
        Drop(stacks.Entries, _entryMap);
        Drop(stacks.Children, _childMap);
    }
}
