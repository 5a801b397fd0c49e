using System.Diagnostics.CodeAnalysis;

// This project never names the library.
namespace Models;

public record Money(string Currency, int Cents);

public readonly record struct Coin(int Value, int Year);

public sealed record Plugin([property: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] Type Entry);

[RequiresUnreferencedCode("It stands for a record that trimming would break.")]
public sealed record Fragile(int Id);
