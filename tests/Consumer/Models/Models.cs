namespace Models;

public record Money(string Currency)
{
    private readonly int _cents;

    public Money(string currency, int cents)
        : this(currency) => _cents = cents;

    public bool IsZero => _cents == 0;
}

public sealed record Refund(string Currency, int Order) : Money(Currency);

public readonly record struct Coin(int Value, int Year);

public static class Unnamed
{
    public static object Make(int value) => new Secret(value);

    private sealed record Secret(int Value);
}
