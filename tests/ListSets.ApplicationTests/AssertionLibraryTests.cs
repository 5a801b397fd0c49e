using FluentAssertions;
using FluentAssertions.Collections;
using Microsoft.CSharp.RuntimeBinder;

namespace ListSets.ApplicationTests.Fluent;

/// <summary>AwesomeAssertions is a fork of FluentAssertions with the same overloads, so one cure serves both.</summary>
public class AssertionLibraryTests
{
    private static readonly ListSet<int> Set = [2, 1];

    // The run-time binder follows the compiler's rules for overloads.
    [Fact]
    public void EachLibrarysOwnShouldIsAmbiguous() => Assert.All<Action>(
        [
            () => AssertionExtensions.Should((dynamic)Set),
            () => AwesomeAssertions.AssertionExtensions.Should((dynamic)Set),
        ],
        call => Assert.Contains("ambiguous", Assert.Throws<RuntimeBinderException>(call).Message));

    [Fact]
    public void OneExtensionSettlesIt()
    {
        Set.Should().Equal(1, 2);
        Assert.Contains("to contain 3", Record.Exception(() => Set.Should().Contain(3)).Message);
        AwesomeAssertions.AssertionExtensions.Should(Set.AsEnumerable()).Equal(1, 2);
    }
}

// begin-snippet: app-should
internal static class SetAssertions
{
    public static GenericCollectionAssertions<T> Should<T>(this ListSet<T> set) => set.AsEnumerable().Should();
}
// end-snippet
