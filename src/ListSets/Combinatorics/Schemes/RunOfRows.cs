namespace ListSets;

/// <summary>
/// A run: consecutive rows that differ only in a few slots, by a known pattern. A walk writes them itself, with no call
/// to the cursor for each.
/// </summary>
/// <param name="Steps">A <see cref="Script"/>; or null, to count in binary with bit i selecting item i.</param>
/// <param name="First">The number of the row that the cursor stands on.</param>
/// <param name="Last">The number of the run's last row.</param>
/// <param name="Source">The items that the steps store.</param>
internal readonly record struct RunOfRows<T>(ulong[]? Steps, int First, int Last, T[] Source);
