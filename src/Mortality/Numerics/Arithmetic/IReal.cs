namespace Mortality.Numerics;

/// <summary>A single number of some precision, for kernels that take more digits only where they need them.</summary>
internal interface IReal<T> : IArithmetic<T>
    where T : struct, IReal<T>
{
    /// <summary>The relative size of one rounding.</summary>
    static abstract double Rounding { get; }

    /// <summary>The number, rounded to a double.</summary>
    double Value { get; }
}
