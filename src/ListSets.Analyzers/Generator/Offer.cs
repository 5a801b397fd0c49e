namespace ListSets.Analyzers;

/// <summary>One thing that generated code offers the library.</summary>
/// <param name="TypeName">The <c>Type.Name</c> under which the library asks for it.</param>
/// <param name="Statement">A line that returns it, if <c>type</c> is the one meant.</param>
/// <param name="Member">The declaration that the line calls, if any.</param>
internal sealed record Offer(string TypeName, string Statement, string Member = "");
