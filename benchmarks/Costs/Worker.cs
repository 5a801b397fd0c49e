using System.Diagnostics;

namespace Costs;

/// <summary>A process that times the rows of one cell, whenever it is asked to.</summary>
public sealed class Worker : IDisposable
{
    private readonly Process _process;

    public Worker(string program, params string[] arguments)
    {
        var start =
            new ProcessStartInfo(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true };

        // The JIT otherwise waits for a quiet tenth of a second before it optimises anything.
        if (arguments[0] == "serve")
            start.Environment["DOTNET_TC_CallCountingDelayMs"] = "0";
        _process = Process.Start(start);
    }

    /// <summary>
    /// Answers each line "operation|size|milliseconds" with the cost of a call, in nanoseconds or bytes; NaN if it fails.
    /// </summary>
    public static void Serve(Cell cell)
    {
        (string Row, Func<object> Call) prepared = default;
        while (Console.ReadLine()?.Split('|') is [string operation, string size, string milliseconds])
        {
            try
            {
                if (prepared.Row != operation + size)
                    prepared = (operation + size, cell?.Prepare(operation, int.Parse(size)));
                Console.WriteLine(prepared.Call is null ? double.NaN
                    : cell.MeasuresMemory ? BytesKeptBy(prepared.Call)
                    : Time(prepared.Call, int.Parse(milliseconds)));
            }
            catch (Exception refusal) when (refusal is InvalidOperationException or ArgumentException)
            {
                Console.WriteLine(double.NaN);
            }
        }
    }

    public double Ask(string operation, int size, int milliseconds)
    {
        if (!_process.HasExited)
            _process.StandardInput.WriteLine($"{operation}|{size}|{milliseconds}");
        return ReadTime();
    }

    public double ReadTime() => _process.StandardOutput.ReadLine() is string line ? double.Parse(line) : double.NaN;

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    private static double BytesKeptBy(Func<object> call)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object result = call();
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(result);
        return after - before;
    }

    private static double Time(Func<object> call, int milliseconds)
    {
        long start = Stopwatch.GetTimestamp(), calls = 0;
        do
        {
            // The batches grow, so that reading the clock takes next to none of the time.
            for (long end = calls + 1 + (calls / 4); calls < end; calls++)
                call();
        }
        while (Stopwatch.GetElapsedTime(start).TotalMilliseconds < milliseconds);
        return Stopwatch.GetElapsedTime(start).TotalNanoseconds / calls;
    }
}
