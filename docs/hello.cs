#:project ../src/ListSets/ListSets.csproj
using ListSets;

ListSet<Point> corners = [new(2, 0), new(1, 5), new(2, 0)];
Console.WriteLine(corners.Add(new(0, 0)).Min); // Point { X = 0, Y = 0 }
Console.WriteLine(corners.PowerSet().Count); // 4

internal sealed record Point(int X, int Y);
