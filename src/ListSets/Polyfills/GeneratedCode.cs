using System.Reflection;

namespace ListSets;

/// <summary>The source generator writes nothing for this target.</summary>
internal static class GeneratedCode
{
    public static bool IsIn(Assembly assembly) => false;

    public static bool KeepsFieldsOf(Type record) => false;

    public static string AdviceFor(Type record) =>
        "Under Native AOT before .NET 10, the fields of a record or an anonymous type cannot be read. A tuple's can.";

    public static object? For(Type type) => null;
}
