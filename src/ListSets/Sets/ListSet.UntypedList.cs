using System.Collections;

namespace ListSets;

public sealed partial class ListSet<T> : IList
{
    // Newtonsoft.Json fills a property's initial value in place, and silently skips the JSON if that value
    // claims a fixed size. Without the claim it calls Add, which fails and says what to do.
    bool IList.IsFixedSize => false;

    bool IList.IsReadOnly => true;

    bool ICollection.IsSynchronized => true;

    object ICollection.SyncRoot => this;

    object? IList.this[int index]
    {
        get => this[index];
        set => throw Immutable();
    }

    bool IList.Contains(object? value) => UntypedIndexOf(value) >= 0;

    int IList.IndexOf(object? value) => UntypedIndexOf(value);

    void ICollection.CopyTo(Array array, int index)
    {
        ArgumentNullException.ThrowIfNull(array);
        ItemsOrCopy().CopyTo(array, index);
    }

    int IList.Add(object? value) => throw new NotSupportedException(
        "A ListSet cannot be filled in place. With Newtonsoft.Json, set ObjectCreationHandling.Replace, "
        + "or give the property no initial value.");

    void IList.Insert(int index, object? value) => throw Immutable();

    void IList.Remove(object? value) => throw Immutable();

    void IList.RemoveAt(int index) => throw Immutable();

    void IList.Clear() => throw Immutable();

    private int UntypedIndexOf(object? value)
    {
        bool isElement = value is T || (value is null && default(T) is null);
        return isElement ? Math.Max(-1, IndexOf((T)value!)) : -1;
    }
}
