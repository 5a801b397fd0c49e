using System.Diagnostics;

namespace ListSets;

/// <summary>
/// A node of a persistent, counted B+-tree. A leaf is a slice of a sorted array, of any length, so a flat array is a
/// tree already. Each separator is an element that the tree holds, so a search cannot meet one that was removed.
/// </summary>
internal partial struct Node<T>
{
    private const int MaxLeaf = 64;
    private const int MaxChildren = 16;

    // A leaf's array, or else the separators: the first element of each child but the first.
    private T[] _keys;

    // Null in a leaf.
    private Node<T>[]? _children;

    // Where a leaf's slice starts. The sign bit is the mark of ownership, which Node.Edit.cs explains.
    private int _startAndMark;

    private Node(T[] keys, Node<T>[]? children, int start, int count) =>
        (_keys, _children, _startAndMark, Count) = (keys, children, start, count);

    /// <summary>How many elements are under the node.</summary>
    public int Count { get; private set; }

    private readonly int Start => _startAndMark & int.MaxValue;

    private readonly ReadOnlySpan<T> Items => new(_keys, Start, Count);

    private readonly T First => _children is null ? _keys[Start] : _children[0].First;

    public static Node<T> Leaf(T[] items) => new(items, children: null, start: 0, items.Length);

    /// <summary>The index of the value, or the complement of the index it would have.</summary>
    /// <remarks>Under an order by hash, it finds any element that has the given hash.</remarks>
    public readonly int Search(Kernel<T> kernel, T value, int hash)
    {
        ref readonly Node<T> node = ref this;
        int before = 0;
        while (node._children is Node<T>[] children)
        {
            int found = kernel.ByHash?.FindHash(node._keys, hash) ?? kernel.Search(node._keys, value);
            int slot = Positions.After(found);
            for (int passed = 0; passed < slot; passed++)
                before += children[passed].Count;
            if (found >= 0)
                return before;
            node = ref children[slot];
        }

        int index = kernel.ByHash?.FindHash(node.Items, hash) ?? kernel.Search(node.Items, value);
        return index >= 0 ? index + before : index - before;
    }

    /// <summary>The leaf that holds an index.</summary>
    public readonly Stretch<T> Around(int index)
    {
        ref readonly Node<T> node = ref this;
        while (node._children is Node<T>[] children)
        {
            int slot = 0;
            while (index >= children[slot].Count)
                index -= children[slot++].Count;
            node = ref children[slot];
        }
        return new(node._keys, node.Start + index, index, node.Count - index - 1);
    }

    public readonly void CopyTo(Span<T> destination)
    {
        if (_children is null)
            Items.CopyTo(destination);
        foreach (ref readonly Node<T> child in new ReadOnlySpan<Node<T>>(_children))
        {
            child.CopyTo(destination);
            destination = destination[child.Count..];
        }
    }

    /// <summary>Checks the nodes on the path to an index. To check them all would make each edit a pass.</summary>
    [Conditional("DEBUG")]
    public readonly void CheckInvariants(int index)
    {
        Debug.Assert(Count > 0, "No node is empty.");
        if (_children is null)
        {
            Debug.Assert(Start + Count <= _keys.Length, "A leaf lies inside its array.");
            return;
        }

        Debug.Assert(_children.Length <= MaxChildren && _keys.Length == _children.Length - 1, "A branch is in shape.");
        int before = 0;
        for (int slot = 0; slot < _children.Length; before += _children[slot++].Count)
        {
            Node<T> child = _children[slot];
            Debug.Assert(child._children is null == _children[0]._children is null, "All leaves are at one depth.");
            Debug.Assert(slot == 0 || IsCopyOf(_keys[slot - 1], child.First), "A separator starts its child.");
            if (index >= before && index < before + child.Count)
                child.CheckInvariants(index - before);
        }
        Debug.Assert(before == Count, "The children give the count.");

        // Any other struct could be compared only by calling the user's code.
        static bool IsCopyOf(T x, T y) => typeof(T).IsValueType
            ? !typeof(T).IsPrimitive || EqualityComparer<T>.Default.Equals(x, y)
            : ReferenceEquals(x, y);
    }

    private static Node<T> Over(Node<T>[] children)
    {
        var separators = new T[children.Length - 1];
        int count = children[0].Count;
        for (int slot = 1; slot < children.Length; slot++)
        {
            separators[slot - 1] = children[slot].First;
            count += children[slot].Count;
        }
        return new(separators, children, start: 0, count);
    }
}
