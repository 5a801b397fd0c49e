using System.Diagnostics;

namespace FirstUse;

internal static class Clock
{
    /// <summary>Prints the case's time in ticks.</summary>
    public static void Time(string name)
    {
        long entered = Stopwatch.GetTimestamp();
        _ = name switch
        {
            "ours/ints" => Cases.IntsInListSets(),
            "tree/ints" => Cases.IntsInTrees(),
            "ours/records" => Cases.RecordsInListSets(),
            _ => Cases.RecordsInTrees(),
        };
        long ended = Stopwatch.GetTimestamp();
        Console.WriteLine(Stopwatch.GetElapsedTime(entered, ended).Ticks);
    }
}
