using ListSets;

namespace Older;

public sealed record Seat(string Row, int Number);

public sealed record Desk(string Room, int Number);

public static class Seats
{
    public static int CountSeats() => ListSet.Create(new Seat("A", 1), new Seat("A", 2), new Seat("A", 1)).Count;

    public static int CountDesks() => ListSet.Create(new Desk("A", 1), new Desk("A", 2)).Count;
}
