namespace ListSets;

/// <summary>Presents what version 1.2's generator wrote, in assemblies that were built with it, as today's.</summary>
/// <param name="describe">Gives a JSON converter, or an array for a record, tuple or array that it saw.</param>
[AttributeUsage(AttributeTargets.Assembly)]
internal sealed class RegisteredCodeAttribute(Func<Type, object?> describe) : Attribute, IFormatProvider
{
    public override bool Match(object? obj) => obj is Type { IsArray: false } type && !Types.IsFrameworkType(type)
        && describe(type) is object[];

    // Its hashes are left out, since they know no budget.
    public object? GetFormat(Type? formatType) => describe(formatType!) switch
    {
        object[] and [_, _, _, Comparison<object> compare, _] when !Platform.HasMetadata =>
            new FieldCode((x, y, _) => compare(x, y), hash: null),
        object[] => null,
        var converter => converter,
    };
}
