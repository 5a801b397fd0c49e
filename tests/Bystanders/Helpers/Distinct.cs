using ListSets;

namespace Helpers;

public static class Distinct
{
    public static int Count<T>(params T[] items) => items.ToListSet().Count;
}
