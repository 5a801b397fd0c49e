using System.Numerics;

namespace ListSets;

/// <summary>
/// Gathers a branch's slots in ascending order and makes it in one go. Branches being built nest, so they share
/// two stacks, and each finds its slots on top.
/// </summary>
internal struct BranchBuilder<TKey, TValue>(List<Entry<TKey, TValue>> entries, List<Node<TKey, TValue>> children)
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
            children.Add(slot.Node);
        }
        else if (slot.IsEntry)
        {
            _entryMap |= bit;
            entries.Add(slot.Entry);
        }
    }

    /// <summary>The branch, or its only slot if it has fewer than two.</summary>
    public readonly Subtree<TKey, TValue> Finish(int shift, uint hash)
    {
        var node = new Node<TKey, TValue>(
            shift, HashDigits.Below(hash, shift), _count, _entryMap, Pop(entries, _entryMap), _childMap, Pop(children, _childMap));
        uint slots = _entryMap | _childMap;
        return slots == HashDigits.LowestBit(slots) ? node.At(slots) : new(node);
    }

    private static T[] Pop<T>(List<T> stack, uint map)
    {
        if (map == 0)
            return [];
        var items = new T[BitOperations.PopCount(map)];
        int start = stack.Count - items.Length;
        for (int i = 0; i < items.Length; i++)
            items[i] = stack[start + i];
        stack.RemoveRange(start, items.Length);
        return items;
    }
}
