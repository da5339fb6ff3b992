namespace Mortality.Numerics;

/// <summary>
/// Several doubles that the processor handles at once, each in a lane. With it a kernel is written once for every
/// width.
/// </summary>
/// <remarks>Loads and stores are unchecked: kernels check their whole range first.</remarks>
internal interface ISimdVector<T> : IArithmetic<T>
    where T : struct, ISimdVector<T>
{
    /// <summary>How many lanes there are.</summary>
    static abstract int Count { get; }

    /// <summary>Reads <see cref="Count"/> doubles, the first of which lies at an offset from the source.</summary>
    static abstract T Load(ref readonly double source, nint offset);

    /// <summary><c>a b + c</c>, fused where the hardware can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>Whether <c>x &lt; limit</c> in every lane.</summary>
    static abstract bool IsBelow(T x, T limit);

    static abstract T Abs(T x);

    /// <summary>The larger in each lane. What a NaN gives depends on the processor.</summary>
    static abstract T Max(T left, T right);

    /// <summary>The smaller in each lane. What a NaN gives depends on the processor.</summary>
    static abstract T Min(T left, T right);

    /// <summary><c>x &lt; limit ? then : otherwise</c>, in each lane.</summary>
    static abstract T IfBelow(T x, T limit, T then, T otherwise);

    /// <summary>The natural logarithm.</summary>
    static abstract T Log(T x);

    /// <summary><c>x 2^n</c>, by adding to the bits of x's exponent. The result must be an ordinary number.</summary>
    /// <param name="lowBits">A double that holds n in its lowest twelve bits.</param>
    static abstract T TimesPowerOfTwo(T x, T lowBits);

    /// <summary>Writes <see cref="Count"/> doubles, the first of them at an offset from the destination.</summary>
    void Store(ref double destination, nint offset);

    /// <summary>The sum over the lanes.</summary>
    double Sum();
}
