#if NETFRAMEWORK
namespace System.Runtime.CompilerServices;

// The compiler needs this for records.
internal static class IsExternalInit;
#endif
