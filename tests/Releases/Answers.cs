namespace Releases;

public static class Answers
{
    public static void Print(string question, Func<object> answer) =>
        Console.WriteLine($"{question}: {AnswerOrFailure(answer)}");

    /// <summary>The first few numbers, and a checksum of them all.</summary>
    public static string Digest(IEnumerable<int> numbers)
    {
        int[] all = [.. numbers];
        long checksum = all.Aggregate(0L, (sum, number) => ((31 * sum) + number) % 1_000_000_007);
        return $"{string.Join(",", all.Take(6))} ({checksum})";
    }

    public static object AnswerOrFailure(Func<object> answer)
    {
        try
        {
            return answer();
        }
        catch (Exception exception)
        {
            return $"throws {exception.GetType().Name}";
        }
    }
}
