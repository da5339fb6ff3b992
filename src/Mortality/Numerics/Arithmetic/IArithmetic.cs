namespace Mortality.Numerics;

/// <summary>
/// The four operations of arithmetic, so that one kernel serves doubles, double-doubles and SIMD vectors.
/// </summary>
/// <remarks>
/// Each kind of number is a struct, for which the runtime compiles a kernel anew: the interface costs nothing.
/// The <c>default</c> of each is 0.
/// </remarks>
internal interface IArithmetic<T>
    where T : struct, IArithmetic<T>
{
    /// <summary>The same number as a T. A vector has it in every lane.</summary>
    static abstract T From(double value);

    /// <summary>Of a vector: whether every lane is 0.</summary>
    static abstract bool IsZero(T x);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);
}
