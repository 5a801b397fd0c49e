using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace FirstUse;

internal static class Clock
{
    private static long _started;

    /// <summary>Prints the case's time in ticks. Ours includes the generated code's share of start-up.</summary>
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
        Console.WriteLine(Stopwatch.GetElapsedTime(name.StartsWith('o') ? _started : entered, ended).Ticks);
    }

    // This runs before the generated initialiser, since the compiler takes generated files last.
    [ModuleInitializer]
    internal static void Start() => _started = Stopwatch.GetTimestamp();
}
