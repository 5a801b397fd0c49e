using System.Runtime.CompilerServices;
using Helpers;
using Models;
using Older;

// A desk's refusal gives this advice, which is followed here for a seat.
_ = typeof(ListSets.ListSet<Seat>);

int[] counts =
[
    Early.Count,
    Distinct.Count(new Money("EUR", 1), new Money("EUR", 2), new Money("EUR", 1)),
    Distinct.Count(new Coin(1, 2000), new Coin(1, 2001), new Coin(1, 2000)),
    Seats.CountSeats(),
];
Console.WriteLine(string.Join(' ', counts));
return counts is [2, 2, 2, 2] && RefusalOfDesks().Contains("write typeof(ListSet<Desk>)") ? 0 : 1;

static string RefusalOfDesks()
{
    try
    {
        return $"{Seats.CountDesks()} desks";
    }
    catch (InvalidOperationException refusal)
    {
        return refusal.Message;
    }
}

internal sealed record Early(int Id)
{
    public static int Count { get; private set; }

    [ModuleInitializer]
    internal static void BeforeMain() => Count = ListSets.ListSet.Create(new Early(1), new Early(2)).Count;
}
