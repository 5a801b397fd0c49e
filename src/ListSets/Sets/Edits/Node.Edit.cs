namespace ListSets;

// Edits go by index, so they call no comparer. Each copies one leaf and the path to it, unless it is made in place.
//
// An edit in place is for a tree that nobody else has, such as a builder's. Parts of that tree may still be shared, so
// it marks each node whose array it has made, and changes only those. A mark counts only if the node's parent is owned
// too. So a tree is given away in O(1): the next edit is not in place, and leaves the root unmarked. Marks further down
// are then stale, and each is cleared when its parent is copied to be owned.
internal partial struct Node<T>
{
    private const int Chunk = MaxLeaf / 2;

    private bool IsOwned
    {
        readonly get => _startAndMark < 0;
        set => _startAndMark = value ? Start | int.MinValue : Start;
    }

    /// <summary>Makes this root that of the tree with one element more, or one fewer.</summary>
    /// <param name="index">The index of the new element, or of the one to remove.</param>
    /// <param name="change">1 to insert, or -1 to remove.</param>
    /// <param name="item">The new element, if there is one.</param>
    /// <param name="inPlace">Whether the tree as it was will never be read again.</param>
    public void Edit(int index, int change, T item, bool inPlace)
    {
        _ = EditAndSplit(index, change, item, inPlace);
        while (_children is [Node<T> only])
            this = only;
        IsOwned &= inPlace;
        CheckInvariants(Math.Min(index, Count - 1));
    }

    private static Node<T> Edited(ReadOnlySpan<T> items, int index, int change, T item) =>
        Leaf(change > 0 ? Arrays.Splice(items, index, 0, [item]) : Arrays.Splice(items, index, 1, []));

    /// <returns>
    /// Whether the node was split. It is then a parent of its parts, for its own parent to take over.
    /// </returns>
    private bool EditAndSplit(int index, int change, T item, bool inPlace)
    {
        if (_children is null)
            return EditLeaf(index, change, item, inPlace);

        if (inPlace && !IsOwned)
            OwnChildren();

        // An insertion between two children goes to the left one, so that no separator changes.
        Node<T>[] children = _children;
        int slot = 0, reach = change > 0 ? 1 : 0;
        while (index - reach >= children[slot].Count)
            index -= children[slot++].Count;

        // Shared children are copied only after the edit, since reading an array just written stalls the processor.
        Node<T> copy = children[slot];
        ref Node<T> child = ref inPlace ? ref children[slot] : ref copy;
        bool isChildSplit = child.EditAndSplit(index, change, item, inPlace);
        Count += change;
        if (index == 0 && slot > 0 && child.Count > 0)
            _keys = Arrays.Replace(_keys, slot - 1, child.First);

        if (isChildSplit)
            return TakeOver(child, slot, inPlace);
        if (child.Count == 0)
            DropChild(slot);
        else if (!inPlace)
            _children = Arrays.Replace(children, slot, copy);
        return false;
    }

    private void OwnChildren()
    {
        _children = Array.ConvertAll(_children!, child => child with { IsOwned = false });
        IsOwned = true;
    }

    // Nodes are never joined. One that is left empty is dropped by its parent.
    private void DropChild(int slot)
    {
        _children = Arrays.RemoveAt(_children!, slot);
        if (Count > 0)
            _keys = Arrays.RemoveAt(_keys, Math.Max(slot - 1, 0));
    }

    /// <summary>Puts a split child's parts in its place, and says whether this node then had to split too.</summary>
    private bool TakeOver(Node<T> parts, int slot, bool inPlace)
    {
        _children = Arrays.Splice<Node<T>>(_children, slot, 1, parts._children);
        _keys = Arrays.Splice<T>(_keys, slot, 0, parts._keys);
        if (_children.Length <= MaxChildren)
            return false;

        int half = _children.Length / 2;
        Node<T> left = Over(_children.AsSpan(0, half).ToArray()), right = Over(_children.AsSpan(half).ToArray());
        this = Over([left with { IsOwned = inPlace }, right with { IsOwned = inPlace }]) with { IsOwned = inPlace };
        return true;
    }

    private bool EditLeaf(int index, int change, T item, bool inPlace)
    {
        bool splits = Count + Math.Max(change, 0) > MaxLeaf;
        if (splits)
            this = Carved(index, change, item);
        else if (inPlace)
            EditLeafInPlace(index, change, item);
        else
            this = Edited(Items, index, change, item);
        return splits;
    }

    private void EditLeafInPlace(int index, int change, T item)
    {
        if (!IsOwned)
        {
            var roomy = new T[MaxLeaf];
            Items.CopyTo(roomy);
            this = new(roomy, children: null, start: 0, Count) { IsOwned = true };
        }

        // The elements after the edit move by one. A removal clears the slot that they leave.
        Span<T> slots = _keys;
        int firstMoved = change > 0 ? index : index + 1;
        slots[firstMoved..Count].CopyTo(slots[(firstMoved + change)..]);
        Count += change;
        slots[change > 0 ? index : Count] = item;
    }

    /// <summary>A parent of the edited chunk around the index, and of what lies to each side of that.</summary>
    private readonly Node<T> Carved(int index, int change, T item)
    {
        int from = Math.Min(index, Count - 1) / Chunk * Chunk, to = from + Math.Min(Chunk, Count - from);
        Node<T> left = Slice(0, from), right = Slice(to, Count - to);
        Node<T> chunk = Edited(Items[from..to], index - from, change, item);
        if (chunk.Count == 0)
            return Over([left]);
        return Over(from == 0 ? [chunk, right] : to == Count ? [left, chunk] : [left, chunk, right]);
    }

    // A short part is copied, so that it does not keep a long array alive.
    private readonly Node<T> Slice(int from, int length) =>
        length > Chunk ? new(_keys, children: null, Start + from, length) : Leaf(Items.Slice(from, length).ToArray());
}
