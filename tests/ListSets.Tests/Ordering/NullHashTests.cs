namespace ListSets.Tests;

public enum Piece
{
    Cross,
    Nought,
}

public sealed record Board(Piece? A, Piece? B, Piece? C, Piece? D, Piece? E, Piece? F, Piece? G, Piece? H, Piece? I);

/// <summary>Null must not hash as zero does.</summary>
public class NullHashTests
{
    private static readonly Piece?[][] Cells = [.. Combinatorics
        .CrossProduct(Enumerable.Repeat<Piece?[]>([null, Piece.Cross, Piece.Nought], 9))
        .Select(row => row.ToArray())];

    [Fact]
    public void BoardsHashApartOnEachRoute()
    {
        var shape = (FieldsShape)Shape.Of(typeof(Board));
        var compiled = (Hasher<object>)ShapeCompiler.Hash(shape, typeof(object));
        HashApart(cells => ListSet.Create(BoardOf(cells)).GetHashCode());
        HashApart(cells => compiled(HashState.Whole, BoardOf(cells)).Value);
        HashApart(cells => shape.HashParts(HashState.Whole, BoardOf(cells)).Value);
    }

    [Fact]
    public void SoDoTuplesArraysAndBareValues()
    {
        HashApart(c => ListSet.Create((c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8])).GetHashCode());
        HashApart(cells => ListSet<Piece?[]>.Empty.Add(cells).GetHashCode());
        Assert.NotEqual(ListSet.Create<int?>([null]).GetHashCode(), ListSet.Create<int?>([0]).GetHashCode());
    }

    private static Board BoardOf(Piece?[] c) => new(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]);

    private static void HashApart(Func<Piece?[], int> hash) =>
        Assert.InRange(Cells.DistinctBy(hash).Count(), Cells.Length - 10, 19_683);
}
