using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace ListSets;

/// <summary>Members that netstandard2.0 lacks.</summary>
internal static class StaticMembers
{
    extension(ArgumentNullException)
    {
        public static void ThrowIfNull(
            [NotNull] object? argument, [CallerArgumentExpression(nameof(argument))] string? paramName = null)
        {
            if (argument is null)
                throw new ArgumentNullException(paramName);
        }
    }

    extension(Array)
    {
        public static int MaxLength => 0x7FFFFFC7;
    }

    extension(Type type)
    {
        // .NET Framework has no such property, and unloads only whole application domains. Mono's full AOT can call a
        // getter, but not read a property.
        public bool IsCollectible => typeof(Type).GetMethod("get_IsCollectible")?.Invoke(type, null) is true;
    }

    extension(Random)
    {
        // .NET Framework seeds by the clock, so two calls at once would draw alike.
        public static Random Shared => new(Guid.NewGuid().GetHashCode());
    }

    extension(GC)
    {
        public static T[] AllocateUninitializedArray<T>(int length) => new T[length];
    }

    extension(RuntimeHelpers)
    {
        // Errs towards true, which costs only a needless clear.
        public static bool IsReferenceOrContainsReferences<T>() => !typeof(T).IsPrimitive;

        public static bool TryEnsureSufficientExecutionStack()
        {
            try
            {
                RuntimeHelpers.EnsureSufficientExecutionStack();
                return true;
            }
            catch (InsufficientExecutionStackException)
            {
                return false;
            }
        }
    }
}
