using System.Diagnostics;
using System.Globalization;

namespace ListSets.Tests;

/// <summary>
/// No answer depends on what a set hides. LISTSETS_SEED gives another first seed, and LISTSETS_MINUTES goes on with
/// further seeds for that long in all.
/// </summary>
public class UserModelTests(Xunit.Abstractions.ITestOutputHelper output)
{
    private static readonly int FirstSeed = (int)Setting("LISTSETS_SEED");

    private static readonly TimeSpan TimeOfEach =
        TimeSpan.FromMinutes(Setting("LISTSETS_MINUTES")) / ((Worlds.Orders.Length * Worlds.Nestings.Length) + 1);

    public static IEnumerable<object[]> Kinds =>
        from order in Worlds.Orders
        from nesting in Worlds.Nestings
        select new object[] { order, nesting };

    [Theory]
    [MemberData(nameof(Kinds))]
    public void SetsAgreeWithTheirModels(string order, string nesting) =>
        Repeat(seed => Worlds.Run(order, nesting, seed), offset: (7 * order.Length) + nesting.Length);

    [Fact]
    public void MapsAgreeWithTheirModels() => Repeat(seed => new MapUser(seed).Run(), offset: 0);

    private static double Setting(string name) =>
        double.Parse(Environment.GetEnvironmentVariable(name) ?? "0", CultureInfo.InvariantCulture);

    // The offset gives the kinds different runs.
    private void Repeat(Action<int> run, int offset)
    {
        long start = Stopwatch.GetTimestamp();
        for (int seed = FirstSeed; seed == FirstSeed || Stopwatch.GetElapsedTime(start) < TimeOfEach; seed++)
        {
            output.WriteLine($"LISTSETS_SEED={seed}");
            run(seed + offset);
        }
    }
}
