namespace Releases;

public sealed record Box<T>(T Value);

/// <summary>Asks the same questions of the sets of any element type.</summary>
/// <remarks>The caller passes empty sets, so that it names each type where the source generator sees it.</remarks>
public static class Elements
{
    private const int Ids = 24;

    public static void PrintInEachContainer<T>(
        Func<int, string, T> make,
        ListSet<T> bare,
        ListSet<(int, T)> tuples,
        ListSet<T[]> arrays,
        ListSet<Box<T>> boxes)
    {
        string type = typeof(T).Name;
        Print($"{type} bare", bare, make);
        Print($"{type} in a tuple", tuples, (id, name) => (0, make(id, name)));
        Print($"{type} in an array", arrays, (id, name) => [make(id, name)]);
        Print($"{type} in a record", boxes, (id, name) => new(make(id, name)));
    }

    public static void Print<T>(string label, ListSet<T> empty, Func<int, string, T> make)
    {
        Answers.Print($"{label} count", () => empty.Union(Values("a", "B")).Count);
        Answers.Print($"{label} order", () => Answers.Digest(Values("a", "B").Select(SetOf("a", "B").IndexOf)));
        Answers.Print($"{label} equality", () => $"{SetOf("a") == SetOf("a")} {SetOf("a") == SetOf("B")}");
        Answers.Print($"{label} hashes agree", () => HashesAgree("a", "a") && HashesAgree("a", "B"));
        Answers.Print($"{label} hashes spread", () => Values("a").GroupBy(HashAlone).Count() > Ids / 2);
        Answers.Print($"{label} contains", ContainsEarlyAndLate);

        T[] Values(params string[] names)
        {
            var values = new T[names.Length * Ids];
            for (int i = 0; i < values.Length; i++)
                values[i] = make(7 * i % Ids, names[i / Ids]);
            return values;
        }

        ListSet<T> SetOf(params string[] names) => empty.Union(Values(names));

        int HashAlone(T value) => empty.Add(value).GetHashCode();

        bool HashesAgree(string first, string second) =>
            SetOf(first) != SetOf(second) || SetOf(first).GetHashCode() == SetOf(second).GetHashCode();

        // A new set is searched, and one that has been asked often has an index.
        object ContainsEarlyAndLate()
        {
            T[] probes = Values("a", "B");
            ListSet<T> asked = SetOf("a");
            string early = Found(probe => new ListSet<T>(asked).Contains(probe));
            _ = Found(asked.Contains) + Found(asked.Contains);
            return $"{early} {Found(asked.Contains)}";

            string Found(Func<T, bool> contains) => string.Concat(Array.ConvertAll(probes, x => contains(x) ? 1 : 0));
        }
    }
}
