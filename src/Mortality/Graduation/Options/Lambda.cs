namespace Mortality.Graduation;

/// <summary>
/// How strongly to smooth: a number from 0 to infinity, <see cref="Auto"/>, or one of those <see cref="ByAxis"/>.
/// </summary>
public readonly record struct Lambda
{
    // False only in default(Lambda), which tells it from Auto.
    private readonly bool _isSet;

    private Lambda(double? x, double? z, bool isByAxis)
    {
        X = x;
        Z = z;
        IsByAxis = isByAxis;
        _isSet = true;
    }

    /// <summary>
    /// What suits the method: <see cref="Auto"/>, except 100,000 for graduating each year by least squares with
    /// exposure weights.
    /// </summary>
    public static Lambda Default => default;

    /// <summary>Chosen from the data by a <see cref="Criterion"/>.</summary>
    public static Lambda Auto => new(x: null, z: null, isByAxis: false);

    /// <summary>The value along the first axis, or null where it is to be chosen.</summary>
    internal double? X { get; }

    /// <summary>The value along the second axis, or null where it is to be chosen.</summary>
    internal double? Z { get; }

    internal bool IsByAxis { get; }

    /// <summary>Whether nothing is left to be chosen.</summary>
    internal bool IsGiven => X is not null && Z is not null;

    /// <summary>A fixed value on every axis.</summary>
    public static implicit operator Lambda(double value) => Fixed(value);

    /// <summary>
    /// A fixed value on every axis. 0 returns the data, and infinity the weighted polynomial of degree order - 1.
    /// </summary>
    public static Lambda Fixed(double value)
    {
        if (!(value >= 0))
            Guard.Refuse("lambda", value, "from 0 to infinity", " Larger values smooth more.");
        return new Lambda(value, value, isByAxis: false);
    }

    /// <summary>One choice for each axis of a surface, such as <c>Lambda.ByAxis(1000, Lambda.Auto)</c>.</summary>
    public static Lambda ByAxis(Lambda x, Lambda z)
    {
        if (x.IsByAxis || z.IsByAxis)
            throw new ArgumentException("Each axis takes one number, or Lambda.Auto.", nameof(x));
        return new Lambda(x.X, z.X, isByAxis: true);
    }

    /// <summary>The value, <c>auto</c> or <c>default</c>.</summary>
    public override string ToString()
    {
        if (!_isSet)
            return "default";
        return IsByAxis ? $"{Describe(X)}, {Describe(Z)}" : Describe(X);
    }

    /// <summary>The lambda of one axis, as summaries show it.</summary>
    internal static string Describe(double? value) =>
        value switch
        {
            null => "auto",
            double.PositiveInfinity => "infinite",
            _ => Invariant($"{value:G6}"),
        };

    /// <summary>The lambdas of a fit, as summaries show them. A curve has none along z.</summary>
    internal static string DescribeFitted(double x, double? z) =>
        z is null ? Describe(x) : $"{Describe(x)} and {Describe(z)}";

    internal Lambda OrIfDefault(Lambda fallback) => _isSet ? this : fallback;
}
