using System.Reflection;
using System.Runtime.CompilerServices;

namespace ListSets;

internal static class Attributes
{
    public static bool IsGenerated(MemberInfo? member) => Has(member, typeof(CompilerGeneratedAttribute));

    /// <summary>Whether the member itself has the attribute; false if its attributes cannot be read.</summary>
    public static bool Has(MemberInfo? member, Type attribute)
    {
        try
        {
            return member is not null && member.IsDefined(attribute, inherit: false);
        }
        catch (Exception exception) when (exception is IOException or TypeLoadException)
        {
            // The assembly of some other attribute is not deployed.
            return false;
        }
    }
}
