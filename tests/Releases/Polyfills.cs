namespace System.Runtime.CompilerServices;

// What the compiler needs for unions and closed records, and on .NET Framework for any record.
#if !NET11_0_OR_GREATER
public interface IUnion
{
    object Value { get; }
}

public sealed class UnionAttribute : Attribute;

public sealed class IsClosedTypeAttribute : Attribute;
#endif

#if NETFRAMEWORK
internal static class IsExternalInit;

internal sealed class CompilerFeatureRequiredAttribute(string featureName) : Attribute
{
    public string FeatureName => featureName;
}
#endif
