using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;

namespace ListSets.Analyzers;

/// <summary>Writes types and members as code, where that is sure to compile without a warning.</summary>
internal sealed class TypeNames(Compilation compilation)
{
    public IAssemblySymbol Assembly => compilation.Assembly;

    /// <summary>The name that <c>Type.Name</c> gives.</summary>
    public static string Short(ITypeSymbol type) =>
        type is IArrayTypeSymbol array ? Short(array.ElementType) + "[]" : type.MetadataName;

    /// <summary>A hash that is the same in every build. The generated look-up by name repeats it.</summary>
    public static uint HashOf(string name) => name.Aggregate(0u, (hash, letter) => unchecked((31 * hash) + letter));

    /// <summary>A name for the type's code that stays the same as other types come and go.</summary>
    public static string Identifier(ITypeSymbol type, string fullName)
    {
        ulong hash = fullName.Aggregate(0UL, (hash, letter) => unchecked((hash ^ letter) * 0x100000001B3));
        return $"{type.Name}_{(hash % uint.MaxValue).ToString("x8", CultureInfo.InvariantCulture)}";
    }

    public static string Literal(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    /// <summary>The compiler gives a file-local type a name that code cannot write.</summary>
    public static bool IsFileLocal(INamedTypeSymbol type) => type.FullName().Contains('<');

    /// <summary>The closed type in full, or null if generated code cannot name it.</summary>
    public string? Of(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { IsSZArray: true } array => Of(array.ElementType) is string element ? element + "[]" : null,
        INamedTypeSymbol { IsNativeIntegerType: true, NativeIntegerUnderlyingType: { } plain } => OfNamed(plain),
        INamedTypeSymbol { TypeKind: not TypeKind.Error, IsAnonymousType: false, IsUnboundGenericType: false } named =>
            OfNamed(named),
        _ => null,
    };

    public bool CanUse(ISymbol symbol) => compilation.IsSymbolAccessibleWithin(symbol, Assembly)
        && !symbol.HasAttribute("ObsoleteAttribute")
        && !symbol.HasAttribute("ExperimentalAttribute");

    /// <summary>Not so where a friend assembly has its own copy of the type, as a polyfill.</summary>
    public bool IsUnambiguous(string fullName) => compilation.SourceModule.ReferencedAssemblySymbols.Append(Assembly)
        .Select(assembly => assembly.GetTypeByMetadataName(fullName))
        .Count(type => type is not null && compilation.IsSymbolAccessibleWithin(type, Assembly)) == 1;

    private string? OfNamed(INamedTypeSymbol type)
    {
        if (!CanUse(type.OriginalDefinition) || IsFileLocal(type) || !IsFoundByName(type))
            return null;

        string? scope = type.ContainingType is INamedTypeSymbol outer ? Of(outer) : null;
        string?[] arguments = [.. type.TypeArguments.Select(Of)];
        if ((type.ContainingType is not null && scope is null) || arguments.Contains(null))
            return null;

        string name = scope is null
            ? "global::@" + type.FullName().Split('`')[0].Replace(".", ".@")
            : $"{scope}.@{type.Name}";
        return arguments.Length == 0 ? name : $"{name}<{string.Join(", ", arguments)}>";
    }

    // Not so for a type that two assemblies declare, or one behind an extern alias.
    private bool IsFoundByName(INamedTypeSymbol type)
    {
        MetadataReference? reference = compilation.GetMetadataReference(type.ContainingAssembly);
        ImmutableArray<string> aliases = reference?.Properties.Aliases ?? ImmutableArray<string>.Empty;
        return (aliases.IsEmpty || aliases.Contains("global"))
            && compilation.GetTypeByMetadataName(type.FullName()).IsSame(type.OriginalDefinition);
    }
}
