#if NET
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
#else
using System.Linq.Expressions;
#endif

namespace ListSets;

/// <summary>
/// What the runtime can do. No one sign tells, so each ability is tried when it is first asked about.
/// </summary>
internal static class Platform
{
    /// <summary>
    /// Whether reflection shows all of a type, as it does everywhere but under Native AOT. A project that sets
    /// <c>PublishAot</c> denies dynamic code under the JIT too, so that switch alone does not tell.
    /// </summary>
    public static bool HasMetadata => CanMakeCode || Metadata.IsWhole;

    /// <summary>Whether expressions compile, and generic types can be instantiated anew.</summary>
#if NET
    [FeatureGuard(typeof(RequiresDynamicCodeAttribute))]
    public static bool CanMakeCode => RuntimeFeature.IsDynamicCodeSupported;
#else
    public static bool CanMakeCode => Metadata.IsWhole && DynamicCode.Runs;
#endif

    /// <summary>Whether what belongs to the holder can refer to the type, and yet let a plug-in unload.</summary>
    public static bool Outlives(Type type, Type holder) =>
        (type.Assembly == holder.Assembly && !type.IsGenericType) || !type.IsCollectible;

    // Each runtime fails in a way of its own.
    private static bool Succeeds(Func<bool> trial)
    {
        try
        {
            return trial();
        }
        catch (Exception exception) when (exception is not (OutOfMemoryException or ThreadInterruptedException))
        {
            return false;
        }
    }

    // Native AOT has no tokens.
    private static class Metadata
    {
        public static readonly bool IsWhole = Succeeds(static () => typeof(Metadata).MetadataToken != 0);
    }

#if !NET
    // Mono's full AOT reports dynamic code, and then throws from Compile.
    private static class DynamicCode
    {
        public static readonly bool Runs = Succeeds(static () => Identity.Compile()((1, "trial"), 0.5).Item1 == 1);

        private static Expression<Func<(int, string), double, (int, string)>> Identity => (pair, _) => pair;
    }
#endif
}
