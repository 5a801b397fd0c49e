using System.Collections.Immutable;
using DecisionDiagrams;

namespace ListSets.Benchmarks;

/// <summary>Options that are on or off, and rules of the form "not all of these, unless one of those".</summary>
internal sealed record Catalogue(int Options, (int[] Having, int[] Unless)[] Rules)
{
    private const int ChoicesPerPart = 9, OptionsPerPart = 1 + ChoicesPerPart;

    /// <summary>
    /// A product made of parts. A part that is fitted has exactly one of its choices, every third part must be fitted,
    /// and some choices clash with those of the next two parts. The rules come in no order.
    /// </summary>
    public static Catalogue OfParts(int parts)
    {
        var random = new Random(parts);
        (int[], int[])[] rules = [.. Enumerable.Range(0, parts).SelectMany(RulesOf)];
        random.Shuffle(rules);
        return new(parts * OptionsPerPart, rules);

        IEnumerable<(int[], int[])> RulesOf(int part)
        {
            int fitted = part * OptionsPerPart;
            int[] choices = [.. Enumerable.Range(fitted + 1, ChoicesPerPart)];
            yield return (part % 3 == 0 ? [] : [fitted], choices);
            foreach (int choice in choices)
                yield return ([choice], [fitted]);
            foreach (ImmutableArray<int> pair in Combinatorics.Combinations(choices, 2))
                yield return ([.. pair], []);

            int next = fitted + OptionsPerPart;
            for (int clash = 0; clash < 4 && part + 2 < parts; clash++)
                yield return ([choices[random.Next(ChoicesPerPart)], next + random.Next(2 * OptionsPerPart)], []);
        }
    }

    public SpanFamily<int, ListSet<int>> AsSubsets() => Rules.Aggregate(
        Enumerable.Range(0, Options).ToListSet().AllSubsets(),
        (family, rule) => family.Exclude(rule.Having, rule.Unless));

    public SpanFamily<(int Option, bool IsOn), ImmutableArray<(int Option, bool IsOn)>> AsProduct() => Rules.Aggregate(
        Combinatorics.CrossProduct(
            Enumerable.Range(0, Options).Select(option => new[] { (option, false), (option, true) })),
        (family, rule) => family.Exclude(
            [.. rule.Having.Select(option => (option, true)), .. rule.Unless.Select(option => (option, false))]));

    public double CountByPeer()
    {
        var manager = new DDManager<BDDNode>();
        DD[] isOn = [.. Enumerable.Range(0, Options).Select(_ => manager.CreateBool().Id())];
        DD allowed = manager.True();
        foreach ((int[] having, int[] unless) in Rules)
        {
            IEnumerable<DD> excuses = having.Select(option => manager.Not(isOn[option]))
                .Concat(unless.Select(option => isOn[option]));
            allowed = manager.And(allowed, excuses.Aggregate(manager.False(), manager.Or));
        }
        return manager.SatCount(allowed);
    }

    /// <summary>The order of rules that suits a diagram which is built one rule at a time.</summary>
    public Catalogue LastRulesFirst() =>
        this with { Rules = [.. Rules.OrderByDescending(rule => rule.Having.Concat(rule.Unless).Min())] };

    /// <summary>This catalogue, if all three ways count it alike.</summary>
    public Catalogue Checked() =>
        AsSubsets().Count == AsProduct().Count && Math.Abs(((double)AsSubsets().Count / CountByPeer()) - 1) < 1e-9
            ? this
            : throw new InvalidOperationException("The counts disagree.");
}
