using System.Reflection;

namespace ListSets;

/// <summary>The source generator writes nothing for this target.</summary>
internal static class GeneratedTypes
{
    public static bool RanIn(Assembly assembly) => false;

    public static bool KeepsFieldsOf(Type record) => false;

    public static object? Find(Type type, Type wanted) => null;

    public static bool IsFlatRecord(Type type) => false;
}
