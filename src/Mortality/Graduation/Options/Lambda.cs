namespace Mortality.Graduation;

/// <summary>
/// How strongly to smooth: a number from 0 to infinity, <see cref="Auto"/>, or one of those <see cref="ByAxis"/>.
/// </summary>
public readonly record struct Lambda
{
    private readonly bool _isSet;

    private Lambda(double? x, double? z, bool isByAxis) => (X, Z, IsByAxis, _isSet) = (x, z, isByAxis, true);

    /// <summary>
    /// What suits the method: <see cref="Auto"/>, except 100,000 for graduating each year by least squares with exposure weights.
    /// </summary>
    public static Lambda Default => default;

    /// <summary>Chosen from the data by a <see cref="Criterion"/>.</summary>
    public static Lambda Auto => new(null, null, false);

    /// <summary>The value along the first axis, or null where it is to be chosen.</summary>
    internal double? X { get; }

    internal double? Z { get; }

    internal bool IsByAxis { get; }

    /// <summary>A fixed value on every axis.</summary>
    public static implicit operator Lambda(double value) => Fixed(value);

    /// <summary>
    /// A fixed value on every axis. 0 returns the data, and infinity the weighted polynomial of degree order - 1.
    /// </summary>
    public static Lambda Fixed(double value)
    {
        if (!(value >= 0))
            Guard.Refuse("lambda", value, "from 0 to infinity", " Larger values smooth more.");
        return new(value, value, false);
    }

    /// <summary>One choice for each axis of a surface, such as <c>Lambda.ByAxis(1000, Lambda.Auto)</c>.</summary>
    public static Lambda ByAxis(Lambda x, Lambda z) =>
        x.IsByAxis || z.IsByAxis
            ? throw new ArgumentException("Each axis takes one number, or Lambda.Auto.", nameof(x))
            : new(x.X, z.X, true);

    /// <summary>The value, <c>auto</c> or <c>default</c>.</summary>
    public override string ToString() =>
        !_isSet ? "default"
        : IsByAxis ? Invariant($"{Describe(X)}, {Describe(Z)}")
        : Describe(X);

    internal static string Describe(double? value) =>
        value is null ? "auto"
        : value is double.PositiveInfinity ? "infinite"
        : Invariant($"{value:G6}");

    internal Lambda OrIfDefault(Lambda fallback) => _isSet ? this : fallback;
}
