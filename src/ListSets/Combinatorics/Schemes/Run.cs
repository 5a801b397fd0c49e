namespace ListSets;

/// <summary>Steps that a cursor is about to take, for a walk to take in its stead with no call for each row.</summary>
/// <param name="Steps">A <see cref="Script"/>; or null, to count in binary with bit i selecting item i.</param>
/// <param name="First">The number of the row that the cursor stands on.</param>
/// <param name="Last">The number of the run's last row.</param>
/// <param name="Source">The items that the steps store.</param>
internal readonly record struct Run<T>(ulong[]? Steps, int First, int Last, T[] Source);
