namespace Mortality.Graduation;

/// <summary>The choices of <see cref="Ungrouper.Ungroup"/>.</summary>
public sealed record UngroupOptions
{
    private const double LeastLambda = 1e-3;
    private const double GreatestLambda = 1e9;

    /// <summary>
    /// How smooth the log death rates are, from 0.001 to 1e9. By default REML chooses it for each year, between 1 and
    /// 1e6.
    /// </summary>
    public Lambda Lambda
    {
        get;
        init
        {
            if (value.IsByAxis)
                throw new ArgumentException("Each year is split alone, so give one lambda, for age.", nameof(Lambda));
            if (value.X is double lambda and (< LeastLambda or > GreatestLambda))
                Guard.Refuse(nameof(Lambda), lambda, "from 0.001 to 1e9");
            field = value;
        }
    }
}
