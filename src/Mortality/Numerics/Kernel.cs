using System.Runtime.CompilerServices;

namespace Mortality.Numerics;

/// <summary>How the runtime is asked to compile a hot loop that is built from small helpers.</summary>
internal static class Kernel
{
    /// <summary>Fully optimised from the first call, and never inlined into a caller.</summary>
    /// <remarks>
    /// The runtime limits how much it inlines into one method. A kernel that is itself inlined into a hot caller shares
    /// that limit, and its own helpers can then be left as calls: a band factorisation took nine times as long. Whether
    /// that happens depends on the caller and varies between runs, so a benchmark can miss it.
    /// </remarks>
    public const MethodImplOptions CompiledAlone =
        MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
}
