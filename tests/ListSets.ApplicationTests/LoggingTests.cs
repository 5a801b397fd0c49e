using Microsoft.Extensions.Logging;

namespace ListSets.ApplicationTests;

#pragma warning disable CA1848, CA1873 // The calls are the ones that users write.

public class LoggingTests
{
    [Fact]
    public void ALoggerWalksAFamilyButNotItsText()
    {
        var logger = new LastMessage();
        var orders = Combinatorics.Permutations("abcdef");

        logger.LogInformation("Searching {Family}", orders);
        Assert.Equal(720, logger.Text.Split(", ").Length);

        logger.LogInformation("Searching {Family}", orders.ToString());
        Assert.Equal("Searching Permutations of 6 items", logger.Text);
    }

    private sealed class LastMessage : ILogger
    {
        public string Text { get; private set; }

        public IDisposable BeginScope<TState>(TState state) => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception exception,
            Func<TState, Exception, string> formatter) => Text = formatter(state, exception);
    }
}
