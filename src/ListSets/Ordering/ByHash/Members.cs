using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Finds the place of which an object is a member. It keeps no object alive.</summary>
internal sealed class Members<T>
{
    // One for each type, so that it goes with a plug-in that is unloaded.
    private static readonly Anchor Tables = new();

    private readonly ConditionalWeakTable<object, Place<T>.Member> _byObject = new();
    private readonly Anchor _references = new();

    /// <param name="table">The table of places, which these serve for as long as it exists.</param>
    public Members(object table) => Tables.Track(table, held: this);

    public Place<T>? PlaceOf(object value) =>
        _byObject.TryGetValue(value, out Place<T>.Member? member) ? member.Place : null;

    /// <summary>Makes the object a member, but does not yet let <see cref="PlaceOf"/> find it.</summary>
    public Place<T>.Member Add(Place<T> place, object value) => place.Add(_references.Track(value));

    public void Publish(Place<T>.Member member, object value) => _byObject.GetValue(value, _ => member);

    public void Remove(Place<T> place, object value)
    {
        if (!_byObject.TryGetValue(value, out Place<T>.Member? member) || member.Place != place)
            return;

        member.Leave();
        _byObject.Remove(value);
    }
}
