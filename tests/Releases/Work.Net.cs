namespace Releases;

/// <summary>What each operation costs, in things that can be counted: calls to the user's code, and bytes.</summary>
public static class Work
{
    // The first run loads types and fills pools.
    private const int Runs = 3;

    public static void Print()
    {
        foreach (Question question in Kinds.Questions())
        {
            long calls = long.MaxValue, bytes = long.MaxValue;
            for (int run = 0; run < Runs; run++)
            {
                Func<object> operation = question.Prepare();
                long callsBefore = Calls.Count, bytesBefore = GC.GetAllocatedBytesForCurrentThread();
                operation();
                bytes = Math.Min(bytes, GC.GetAllocatedBytesForCurrentThread() - bytesBefore);
                calls = Math.Min(calls, Calls.Count - callsBefore);
            }
            Console.WriteLine($"{question.Name}, calls: {calls}");
            Console.WriteLine($"{question.Name}, bytes: {bytes}");
        }
    }
}
