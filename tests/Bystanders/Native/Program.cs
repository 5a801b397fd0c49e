using System.Runtime.CompilerServices;
using Helpers;
using Models;

int[] counts =
[
    Early.Count,
    Distinct.Count(new Money("EUR", 1), new Money("EUR", 2), new Money("EUR", 1)),
    Distinct.Count(new Coin(1, 2000), new Coin(1, 2001), new Coin(1, 2000)),
];
Console.WriteLine(string.Join(' ', counts));
return counts is [2, 2, 2] ? 0 : 1;

internal sealed record Early(int Id)
{
    public static int Count { get; private set; }

    [ModuleInitializer]
    internal static void BeforeMain() => Count = ListSets.ListSet.Create(new Early(1), new Early(2)).Count;
}
