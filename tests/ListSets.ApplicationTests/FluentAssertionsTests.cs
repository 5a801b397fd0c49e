using FluentAssertions;
using FluentAssertions.Collections;
using Microsoft.CSharp.RuntimeBinder;

namespace ListSets.ApplicationTests.Fluent;

public class FluentAssertionsTests
{
    private static readonly ListSet<int> Set = [2, 1];

    // The run-time binder follows the compiler's rules for overloads.
    [Fact]
    public void TheLibrarysOwnShouldIsAmbiguous() => Assert.Contains(
        "ambiguous", Assert.Throws<RuntimeBinderException>(() => AssertionExtensions.Should((dynamic)Set)).Message);

    [Fact]
    public void OneExtensionSettlesIt()
    {
        Set.Should().Equal(1, 2);
        Assert.Contains("to contain 3", Record.Exception(() => Set.Should().Contain(3)).Message);
    }
}

// begin-snippet: app-should
internal static class SetAssertions
{
    public static GenericCollectionAssertions<T> Should<T>(this ListSet<T> set) => set.AsEnumerable().Should();
}
// end-snippet
