namespace System.Diagnostics.CodeAnalysis;

/// <summary>Stands in for the trimmer's attribute, which means nothing on this target.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class UnconditionalSuppressMessageAttribute(string category, string checkId) : Attribute
{
    public string Category => category;

    public string CheckId => checkId;

    public string? Justification { get; set; }
}
