using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Finds what the source generator wrote. None of that runs until it is asked for here.</summary>
/// <remarks>
/// An assembly's code is an attribute whose <c>Match</c> says whether a record's fields are kept, and whose
/// <c>GetFormat</c> gives typed code. Its base class and interface are from .NET's core: so a project that never calls
/// the library never loads it, and the look-up is several times as quick to start as one by name.
/// </remarks>
internal static class GeneratedCode
{
    // Null for an assembly that has none.
    private static readonly ConditionalWeakTable<Assembly, Attribute?> Known = [];

    public static bool IsIn(Assembly assembly) => Known.GetValue(assembly, Load) is not null;

    /// <summary>Whether Native AOT was told to keep all that the record declares.</summary>
    public static bool KeepsFieldsOf(Type record)
    {
        Type definition = record.IsGenericType ? record.GetGenericTypeDefinition() : record;
        return Array.Exists(Loaded(), assembly => Known.GetValue(assembly, Load)?.Match(definition) == true);
    }

    /// <summary>What the assembly that declares the type has for it, or any that could have put it together.</summary>
    public static object? For(Type type)
    {
        object? code = Ask(type.Assembly, type);
        if (code is not null || !(type.IsGenericType || type.IsArray))
            return code;
        return Loaded().Select(assembly => Ask(assembly, type)).FirstOrDefault(found => found is not null);
    }

    /// <summary>What to do about a record whose fields were not kept.</summary>
    public static string AdviceFor(Type record) =>
        "Under Native AOT, a record has one only if the ListSets source generator saw it, which runs in projects for "
        + ".NET 10 or later that reference the package. In one of those, write "
        + $"typeof(ListSet<{Types.NameInCode(record)}>) anywhere. The record must not be file-local or anonymous.";

    private static Assembly[] Loaded() => AppDomain.CurrentDomain.GetAssemblies();

    // A plug-in must be free to unload. It runs under the JIT, where every type works without generated code.
    private static object? Ask(Assembly assembly, Type type) =>
        assembly.IsCollectible ? null : (Known.GetValue(assembly, Load) as IFormatProvider)?.GetFormat(type);

    private static Attribute? Load(Assembly assembly)
    {
        try
        {
            foreach (object attribute in assembly.GetCustomAttributes(typeof(DefaultValueAttribute), inherit: false))
            {
                if (attribute.GetType().Namespace == "__ListSets")
                    return (Attribute)attribute;
            }
        }
        catch (Exception exception) when (exception is IOException or TypeLoadException)
        {
            // The assembly of some other attribute is not deployed.
        }
        return null;
    }
}
