using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>One model's figures in a comparison. Those of a step that failed are missing.</summary>
public sealed record ComparisonRow
{
    internal ComparisonRow() { }

    /// <summary>The candidate's name.</summary>
    public string Name { get; internal init; } = "";

    /// <summary>The Poisson deviance, over the cells that all the models fit.</summary>
    public double Deviance { get; internal init; }

    /// <summary>The Bayesian information criterion over those cells, with all the model's parameters.</summary>
    public double Bic { get; internal init; }

    /// <summary>The backtest's mean absolute error of life expectancy, in years.</summary>
    public double MeanAbsoluteError => Backtest?.MeanAbsoluteError ?? double.NaN;

    /// <summary>The share of the backtest's outcomes that its intervals held.</summary>
    public double Coverage => Backtest?.Coverage ?? double.NaN;

    /// <summary>
    /// A life annuity of 1 a year, paid in advance from the year after the data, on the cohort's central table.
    /// </summary>
    public double Annuity { get; internal init; }

    /// <summary>Whether there is an annuity, from a model that suits the ages and has a plausible forecast.</summary>
    public bool IsPlausible { get; internal init; }

    /// <summary>The projection that the annuity is valued on, with the model fitted to all the data.</summary>
    public MortalityProjection? Projection { get; internal init; }

    /// <summary>The backtest.</summary>
    public BacktestResult? Backtest { get; internal init; }

    /// <summary>The name and the figures.</summary>
    public override string ToString()
    {
        string fit = Invariant($"deviance {Deviance:N0}, BIC {Bic:N0}");
        string backtest = Invariant($"error {MeanAbsoluteError:F2} years, coverage {100 * Coverage:F0}%");
        string doubt = IsPlausible || Projection is null ? "" : " (implausible)";
        return Printable(Invariant($"{Name}: {fit}, {backtest}, annuity {Annuity:F4}{doubt}"));
    }
}
