namespace ListSets.Analyzers;

/// <summary>One thing that generated code offers the library.</summary>
/// <param name="TypeName">The <c>Type.Name</c> under which the library asks for it.</param>
/// <param name="Statement">Code that returns it, if <c>type</c> is the one meant.</param>
/// <param name="KeepAttributes">Attributes that make Native AOT keep a record's metadata; empty for typed code.</param>
internal sealed record Offer(string TypeName, string Statement, string KeepAttributes = "");
