namespace ListSets.ApplicationTests;

// begin-snippet: app-theory
public class PairwiseTheoryTests
{
    public static IEnumerable<object[]> Runs => Combinatorics
        .CrossProduct<object>([["linux", "macos", "windows"], ["chrome", "safari"], [1, 8, 64], [false, true]])
        .Exclude(["safari"], unless: ["macos"])
        .CoverPairs()
        .Select(run => run.ToArray());

    [Theory]
    [MemberData(nameof(Runs))]
    public void EachRunIsAllowed(string system, string browser, int threads, bool isCached) =>
        Assert.True(browser != "safari" || system == "macos", $"{system} {browser} {threads} {isCached}");
}
// end-snippet
