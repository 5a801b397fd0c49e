using ListSets;

namespace Cluster;

[GenerateSerializer]
public readonly record struct SetSurrogate<T>(T[] Items);

[RegisterConverter]
public sealed class SetConverter<T> : IConverter<ListSet<T>, SetSurrogate<T>>
{
    public SetSurrogate<T> ConvertToSurrogate(in ListSet<T> value) => new([.. value]);

    public ListSet<T> ConvertFromSurrogate(in SetSurrogate<T> surrogate) => [.. surrogate.Items];
}
