using System.Collections;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace ListSets;

public sealed partial class PartialFunction<TKey, TValue>
{
    /// <summary>A builder that starts with this function's pairs and comparer. O(1).</summary>
    public Builder ToBuilder() => new(this);

    /// <summary>
    /// A mutable map, which changes in place the nodes that it alone has. Not for sharing between threads.
    /// </summary>
    /// <remarks>
    /// A member that throws leaves the builder as it was. An equal key or value that is present stays.
    /// </remarks>
    [DebuggerDisplay("Count = {Count}")]
    [DebuggerTypeProxy(typeof(PairsView<,>))]
    public sealed class Builder : IDictionary<TKey, TValue>
    {
        private readonly KeyComparer<TKey> _keys;
        private Subtree<TKey, TValue> _root;

        // Null until the first change after a function was handed out.
        private Owner<TKey, TValue>? _owner;

        // The function with the present pairs, or null if they have changed since.
        private PartialFunction<TKey, TValue>? _snapshot;

        // Tells a change that a key, value or comparer made another one meanwhile.
        private int _version;

        internal Builder(PartialFunction<TKey, TValue> start)
        {
            _keys = start._keys;
            Become(start._root, start);
        }

        /// <inheritdoc cref="PartialFunction{TKey, TValue}.Count"/>
        public int Count => _root.Count;

        /// <inheritdoc cref="PartialFunction{TKey, TValue}.Comparer"/>
        public IEqualityComparer<TKey> Comparer => _keys.Comparer;

        /// <summary>The keys present now, lazily, in the order of enumeration.</summary>
        public IEnumerable<TKey> Keys => ToImmutable().Keys;

        /// <summary>The values present now, lazily, in the order of enumeration.</summary>
        public IEnumerable<TValue> Values => ToImmutable().Values;

        ICollection<TKey> IDictionary<TKey, TValue>.Keys => new KeysView<TKey, TValue>(ToImmutable());

        ICollection<TValue> IDictionary<TKey, TValue>.Values => Array.AsReadOnly(Values.ToArray());

        bool ICollection<KeyValuePair<TKey, TValue>>.IsReadOnly => false;

        /// <summary>The value at the key. O(log n).</summary>
        /// <exception cref="KeyNotFoundException">The key is read, and has no value.</exception>
        public TValue this[TKey key]
        {
            get => TryGetValue(key, out TValue? value) ? value : throw Undefined(key);
            set => Edit(new(_keys.Hash(key), key, value), remove: false);
        }

        /// <inheritdoc cref="PartialFunction{TKey, TValue}.TryGetValue"/>
#pragma warning disable CS8767 // The interface has no nullability attributes on netstandard2.0.
        public bool TryGetValue(TKey key, [MaybeNullWhen(false)] out TValue value)
#pragma warning restore CS8767
        {
            bool found = TryFind(key, out Entry<TKey, TValue> entry);
            value = found ? entry.Value : default;
            return found;
        }

        /// <inheritdoc cref="PartialFunction{TKey, TValue}.TryGetKey"/>
        public bool TryGetKey(TKey equalKey, out TKey actualKey)
        {
            bool found = TryFind(equalKey, out Entry<TKey, TValue> entry, nameof(equalKey));
            actualKey = found ? entry.Key : equalKey;
            return found;
        }

        /// <inheritdoc cref="PartialFunction{TKey, TValue}.GetValueOrDefault(TKey)"/>
        public TValue? GetValueOrDefault(TKey key) => GetValueOrDefault(key, default!);

        /// <inheritdoc cref="PartialFunction{TKey, TValue}.GetValueOrDefault(TKey, TValue)"/>
        public TValue GetValueOrDefault(TKey key, TValue defaultValue) =>
            TryGetValue(key, out TValue? value) ? value : defaultValue;

        /// <inheritdoc cref="PartialFunction{TKey, TValue}.ContainsKey"/>
        public bool ContainsKey(TKey key) => TryFind(key, out _);

        /// <summary>Whether the item's key has a value equal to the item's. O(log n).</summary>
        public bool Contains(KeyValuePair<TKey, TValue> item) =>
            TryFind(item.Key, out Entry<TKey, TValue> entry) && entry.Holds(item.Value);

        /// <summary>Gives the key a value, but refuses to replace a different one. O(log n).</summary>
        /// <exception cref="ArgumentException">The key already has a different value.</exception>
        public void Add(TKey key, TValue value)
        {
            if (!TryFind(key, out Entry<TKey, TValue> entry))
                this[key] = value;
            else if (!entry.Holds(value))
                throw Conflict(key, nameof(key));
        }

        /// <inheritdoc cref="Add(TKey, TValue)"/>
        public void Add(KeyValuePair<TKey, TValue> item) => Add(item.Key, item.Value);

        /// <summary>Adds each pair, or none if one would replace a different value. O(m log(n + m)).</summary>
        /// <exception cref="ArgumentException">A key would have two different values.</exception>
        public void AddRange(IEnumerable<KeyValuePair<TKey, TValue>> pairs)
        {
            // Reading a sequence may change the builder, so it comes before any look at the pairs.
            PartialFunction<TKey, TValue> added = Build(pairs, _keys, RefuseConflict(nameof(pairs)), nameof(pairs));
            Replace(function => function.AddRange(added));
        }

        /// <summary>Removes the key, and says whether it was present. O(log n).</summary>
        public bool Remove(TKey key) => Edit(new(_keys.Hash(key), key, default!), remove: true);

        /// <summary>Removes the item's key if it has the item's value, and says whether it did. O(log n).</summary>
        public bool Remove(KeyValuePair<TKey, TValue> item) => Contains(item) && Remove(item.Key);

        /// <summary>Removes each of the keys that is present. O(m log n).</summary>
        public void RemoveRange(IEnumerable<TKey> keys)
        {
            TKey[] removed = Guard.Copy(keys);
            Replace(function => function.RemoveRange(removed));
        }

        /// <summary>Removes every key. O(1).</summary>
        public void Clear() => Replace(function => function.Clear());

        /// <summary>The function of the present pairs, which later changes do not affect. O(1).</summary>
        public PartialFunction<TKey, TValue> ToImmutable()
        {
            GiveUpNodes();
            return _snapshot ??= new(_root, _keys);
        }

        /// <summary>The same as <see cref="ToImmutable"/>, so it keeps the comparer.</summary>
        public PartialFunction<TKey, TValue> ToPartialFunction() => ToImmutable();

        /// <summary>Walks the pairs present now, in an unspecified order. The builder may change meanwhile.</summary>
        public IEnumerator<KeyValuePair<TKey, TValue>> GetEnumerator() => ToImmutable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

        void ICollection<KeyValuePair<TKey, TValue>>.CopyTo(KeyValuePair<TKey, TValue>[] array, int arrayIndex) =>
            ToImmutable().ToArray().CopyTo(Guard.Room(array, arrayIndex, Count), arrayIndex);

        /// <summary>Sets or removes one entry, afresh if the user's code changed the builder meanwhile.</summary>
        private bool Edit(in Entry<TKey, TValue> entry, bool remove)
        {
            Subtree<TKey, TValue> root;
            bool changed;
            int version;
            do
            {
                // An edit that is under way has read these nodes, so this one must leave them as they are.
                if (_owner is { IsEditing: true })
                    GiveUpNodes();

                Owner<TKey, TValue> owner = _owner ??= new();
                var editor = new TrieEditor<TKey, TValue>(_keys, owner);
                root = _root;
                version = _version;
                owner.IsEditing = true;
                changed = remove ? editor.TryRemove(ref root, entry.Hash, entry.Key) : editor.TrySet(ref root, entry);
                owner.IsEditing = false;
            }
            while (version != _version);

            if (changed)
                Become(root, snapshot: null);
            return changed;
        }

        /// <summary>Changes the whole function, afresh if the user's code changed the builder meanwhile.</summary>
        private void Replace(Func<PartialFunction<TKey, TValue>, PartialFunction<TKey, TValue>> change)
        {
            PartialFunction<TKey, TValue> before, after;
            do
            {
                before = ToImmutable();
                after = change(before);
            }
            while (!ReferenceEquals(before, _snapshot));

            if (!ReferenceEquals(before, after))
                Become(after._root, after);
        }

        private void Become(in Subtree<TKey, TValue> root, PartialFunction<TKey, TValue>? snapshot)
        {
            _root = root;
            _snapshot = snapshot;
            _version++;
        }

        private void GiveUpNodes()
        {
            _owner?.Disown();
            _owner = null;
        }

        private bool TryFind(TKey key, out Entry<TKey, TValue> entry, string parameterName = "key") =>
            TrieSearch<TKey, TValue>.TryFind(_root, _keys.Hash(key, parameterName), key, _keys, out entry);
    }
}
