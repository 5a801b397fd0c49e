using System.Reflection;

namespace ListSets;

/// <summary>The source generator writes nothing for this target.</summary>
internal static class GeneratedCode
{
    public static bool IsIn(Assembly assembly) => false;

    public static bool KeepsFieldsOf(Type record) => false;

    public static object? For(Type type) => null;
}
