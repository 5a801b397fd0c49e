namespace ListSets;

/// <summary>A kernel, or something that carries one, so that a set needs only one field for either.</summary>
internal abstract class KernelHolder<T>
{
    /// <param name="kernel">Null if this is the kernel itself.</param>
    protected KernelHolder(Kernel<T>? kernel) => Kernel = kernel ?? (Kernel<T>)this;

    public readonly Kernel<T> Kernel;
}
