namespace Releases;

/// <summary>One operation on given sets.</summary>
/// <param name="Name">What is asked.</param>
/// <param name="Prepare">
/// Makes fresh sets, since reading one can fold its edits, and gives the operation on them.
/// </param>
/// <param name="Show">Turns the operation's result into text.</param>
public sealed record Question(string Name, Func<Func<object>> Prepare, Func<object, object> Show);

/// <summary>Every set operation, at sizes that reach the short sorts, the sort keys and the pending edits.</summary>
public static class Operations
{
    private static readonly int[] Sizes = [5, 300, 3000];

    public static IEnumerable<Question> On<T>(string kind, ListSet<T> empty, Func<int, T> make, Func<T, int> idOf)
    {
        foreach (int size in Sizes)
        {
            var values = new Values<T>(empty, size, make);
            foreach (bool byEdits in new[] { false, true })
            {
                foreach ((string name, Operation<T> operation) in Algebra<T>().Concat(Reads(values, idOf)))
                {
                    string label = $"{kind}, {size} made {(byEdits ? "by edits" : "at once")}, {name}";
                    yield return new(label, () => Prepare(values, byEdits, operation), Show);
                }
            }
        }

        Func<object> Prepare(Values<T> values, bool byEdits, Operation<T> operation)
        {
            (ListSet<T> a, ListSet<T> b) = values.FreshSets(byEdits);
            ListSet<T> few = empty.Union(values.Few);
            return () => operation(a, b, few);
        }

        object Show(object result) => result switch
        {
            IEnumerable<T> elements => Answers.Digest(elements.Select(idOf)),
            List<char> numbers => Answers.Digest(numbers.Select(number => (int)number)),
            _ => result,
        };
    }

    private static (string, Operation<T>)[] Algebra<T>() =>
    [
        ("union", (a, b, _) => a | b),
        ("intersection", (a, b, _) => a & b),
        ("difference", (a, b, _) => a - b),
        ("symmetric difference", (a, b, _) => a ^ b),
        ("union with few", (a, _, few) => a | few),
        ("intersection with few", (a, _, few) => a & few),
        ("difference with few", (a, _, few) => a - few),
        ("symmetric difference with few", (a, _, few) => a ^ few),
        ("union of few", (a, _, few) => few | a),
        ("intersection of few", (a, _, few) => few & a),
        ("difference of few", (a, _, few) => few - a),
        ("UnionAll", (a, b, few) => ListSet.UnionAll([a, few, b, a, b, few])),
        ("IntersectAll", (a, b, _) => ListSet.IntersectAll([a, b, a])),
        ("subset", (a, b, few) => (a.IsSubsetOf(b), few.IsSubsetOf(a), a.IsSubsetOf(a | few), a.IsSubsetOf(a))),
        ("proper subset", (a, b, _) => (a.IsProperSubsetOf(b), a.IsProperSubsetOf(a | b), a.IsProperSubsetOf(a))),
        ("superset", (a, b, few) => (a.IsSupersetOf(b), a.IsSupersetOf(few), a.IsSupersetOf(a & b))),
        ("proper superset", (a, b, _) => (a.IsProperSupersetOf(a & b), a.IsProperSupersetOf(a))),
        ("overlap", (a, b, few) => (a.Overlaps(b), a.Overlaps(few), a.Overlaps(b - a))),
        ("equality", (a, b, _) => (a == b, a == ((a - b) | (a & b)), a.SetEquals(a.ToArray()))),
        ("hash", (a, b, _) => a.GetHashCode() == ((a - b) | (a & b)).GetHashCode()),
        ("order of sets", (a, b, few) => (Math.Sign(a.CompareTo(b)), Math.Sign(few.CompareTo(a)))),
        ("IntersectCount", (a, b, few) => (a.IntersectCount(b), few.IntersectCount(a))),
    ];

    private static (string, Operation<T>)[] Reads<T>(Values<T> values, Func<T, int> idOf) =>
    [
        ("elements", (a, _, _) => a.ToList()),
        ("span", (a, _, _) => a.AsSpan().ToArray()),
        ("Setify", (a, _, _) => ListSet.Setify(values.Left.Concat(values.Right), a.Comparer)),
        ("Contains", (a, _, _) => Each(values.Right, x => a.Contains(x) ? 1 : 0)),
        ("IndexOf", (a, _, _) => Each(values.Right, a.IndexOf)),
        ("TryGetValue", (a, _, _) => Each(values.Right, x => a.TryGetValue(x, out T own) ? idOf(own) : -1)),
        ("floor", (a, _, _) => Each(values.Few, x => a.TryGetFloor(x, out T floor) ? idOf(floor) : -1)),
        ("ceiling", (a, _, _) => Each(values.Few, x => a.TryGetCeiling(x, out T ceiling) ? idOf(ceiling) : -1)),
        ("by index", (a, _, _) => new[] { a.Min, a[a.Count / 2], a.Max }),
        ("Between", (a, _, few) => a.Between(few.Min, few.Max)),
        ("Image", (a, _, _) => a.Image(x => values.Right[idOf(x) % values.Right.Length], a.Comparer)),
        ("Filter", (a, _, _) => a.Filter(x => idOf(x) % 3 == 0)),
        ("Partition", (a, _, _) => a.Partition(x => idOf(x) % 3 == 0).rest),
        ("Fold", (a, _, _) => a.Fold(0, (sum, x) => unchecked((31 * sum) + idOf(x)))),
        ("Add", (a, _, _) => values.Right.Take(100).Aggregate(a, (set, x) => set.Add(x))),
        ("Remove", (a, _, _) => values.Right.Take(100).Aggregate(a, (set, x) => set.Remove(x))),
        ("search", (a, _, _) => values.Right.Aggregate(a, (set, x) => set.Contains(x) ? set : set.Add(x))),
        ("builder", (a, _, _) => Toggled(a.ToBuilder(), values.Right.Take(200))),
        ("Reverse", (a, _, _) => a.Reverse().ToList()),
        ("from a bound", (a, _, few) => a.AscendingFrom(few.Max).Concat(a.DescendingFrom(few.Min)).ToList()),
    ];

    // Characters, since no kind of element is one.
    private static List<char> Each<T>(T[] values, Func<T, int> answer) => [.. values.Select(x => (char)answer(x))];

    private static ListSet<T> Toggled<T>(ListSet<T>.Builder builder, IEnumerable<T> values)
    {
        foreach (T value in values)
            _ = builder.Add(value) || builder.Remove(value);
        return builder.ToImmutable();
    }

    private delegate object Operation<T>(ListSet<T> a, ListSet<T> b, ListSet<T> few);
}
