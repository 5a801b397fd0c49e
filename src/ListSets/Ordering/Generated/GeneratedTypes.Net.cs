using System.Reflection;

namespace ListSets;

/// <summary>What the source generator has supplied, in every assembly that has started.</summary>
internal sealed class GeneratedTypes(Assembly assembly, Func<Type, object?> describe)
{
    private static GeneratedTypes? _latest;

    private readonly Assembly _assembly = assembly;
    private readonly Func<Type, object?> _describe = describe;
    private GeneratedTypes? _earlier;

    public static void Add(Assembly assembly, Func<Type, object?> describe)
    {
        // A plug-in must be free to unload. It runs under the JIT, where every type works without generated code.
        if (assembly.IsCollectible)
            return;

        var added = new GeneratedTypes(assembly, describe);
        do
            added._earlier = _latest;
        while (Interlocked.CompareExchange(ref _latest, added, added._earlier) != added._earlier);
    }

    public static bool RanIn(Assembly assembly)
    {
        GeneratedTypes? source = _latest;
        while (source is not null && source._assembly != assembly)
            source = source._earlier;
        return source is not null;
    }

    /// <summary>Whether Native AOT was told to keep all that the record declares.</summary>
    public static bool KeepsFieldsOf(Type record) => Find(record, typeof(object[])) is not null;

    /// <summary>Whether the type is a record class of numbers and text, which generated code orders.</summary>
    public static bool IsFlatRecord(Type type) => Find(type, typeof(bool)) is true;

    /// <summary>What some assembly has for the type, of the wanted kind. A delegate must match exactly.</summary>
    public static object? Find(Type type, Type wanted)
    {
        for (GeneratedTypes? source = _latest; source is not null; source = source._earlier)
        {
            object? found = source._describe(type);
            if (wanted.IsInstanceOfType(found))
                return found;
            foreach (object offer in found as object[] ?? [])
            {
                if (offer.GetType() == wanted)
                    return offer;
            }
        }
        return null;
    }
}
