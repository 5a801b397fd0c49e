namespace System.Runtime.CompilerServices;

/// <summary>Native AOT uses the net10.0 build, so this one can always instantiate generic types.</summary>
internal static class RuntimeFeature
{
    public static bool IsDynamicCodeSupported => true;
}
