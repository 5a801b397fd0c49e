#if NET
using System.Reflection;
using System.Runtime.CompilerServices;

#endif
namespace ListSets;

internal static class Platform
{
    /// <summary>Whether what belongs to the holder can refer to the type, and yet let a plug-in unload.</summary>
    public static bool Outlives(Type type, Type holder) =>
        (type.Assembly == holder.Assembly && !type.IsGenericType) || !type.IsCollectible;

    /// <summary>
    /// Whether types have their metadata and can be instantiated, as they do everywhere but under Native AOT. A project
    /// that sets <c>PublishAot</c> denies dynamic code under the JIT too, so that switch alone does not tell.
    /// </summary>
    public static bool HasJit =>
#if NET
        RuntimeFeature.IsDynamicCodeSupported || HasTokens.Value;

    private static class HasTokens
    {
        public static readonly bool Value = typeof(Platform).HasMetadataToken();
    }
#else
        true;
#endif
}
