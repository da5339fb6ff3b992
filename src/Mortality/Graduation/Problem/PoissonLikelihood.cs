using System.Numerics.Tensors;
using Mortality.Data;
using Mortality.Numerics;

namespace Mortality.Graduation;

/// <summary>Deaths D that are Poisson counts with mean <c>mu = E exp(t)</c>, for exposures E and log rates t.</summary>
internal sealed class PoissonLikelihood : Likelihood
{
    // Added to each cell's deaths wherever a cell without any must still have a logarithm or a weight.
    private const double HalfDeath = 0.5;

    public PoissonLikelihood(Observations data)
        : base(data)
    {
        Deaths = ZeroWithoutData(data.DeathsOrValues);
        Exposures = ZeroWithoutData(data.ExposuresOrWeights);
    }

    /// <summary>0 in the cells without data.</summary>
    public double[] Deaths { get; }

    /// <summary>0 in the cells without data.</summary>
    public double[] Exposures { get; }

    public override string Name => "Poisson likelihood";

    public override string NameOfWeight => "exposure";

    public override FittedCounts Counts => new(Data.DeathsOrValues, Data.ExposuresOrWeights, GraduationScale.Log);

    /// <summary>The Poisson deviance of the deaths, given the rates themselves.</summary>
    public double Deviance(double[] rates)
    {
        double[] deaths = Deaths;
        double[] exposures = Exposures;
        double sum = 0;
        for (int i = 0; i < exposures.Length; i++)
        {
            if (exposures[i] > 0)
                sum += PoissonCounts.Deviance(deaths[i], exposures[i] * rates[i]);
        }

        return sum;
    }

    /// <summary>Writes the logs of the crude rates, each pulled toward the overall rate by half a death.</summary>
    public void WriteCrudeLogRates(double[] logRates)
    {
        double exposurePerDeath = TensorPrimitives.Sum<double>(Exposures) / TensorPrimitives.Sum<double>(Deaths);
        for (int i = 0; i < logRates.Length; i++)
            logRates[i] = (Deaths[i] + HalfDeath) / (Exposures[i] + HalfDeath * exposurePerDeath);
        TensorPrimitives.Log<double>(logRates, logRates);
    }

    public override double Observed(int cell) => Deaths[cell] > 0 ? CrudeLogRate(cell) : double.NaN;

    public override double RoughWeight(int cell) => Deaths[cell] + HalfDeath;

    // Differences of the true log rates have a variance of about 1 / lambda. Where deaths are many, those of the crude
    // log rates show it above their noise, which starts the search several steps nearer its end.
    public override double SuggestedLogLambda(SmoothedAxis axis)
    {
        double[] coefficients = Differences.Coefficients(axis.Order);
        var logRates = new double[Deaths.Length];
        for (int cell = 0; cell < logRates.Length; cell++)
            logRates[cell] = CrudeLogRate(cell);

        // Weighted by 1 / noise, the mean of difference^2 - noise is excess / precision.
        double excess = 0;
        double precision = 0;
        for (int cell = 0; cell < logRates.Length; cell++)
        {
            if (!axis.HasDifferenceFrom(cell))
                continue;
            (double difference, double noise) = DifferenceFrom(cell, axis.Stride, coefficients, logRates);
            if (!double.IsFinite(difference))
                continue;
            excess = excess + difference * difference / noise - 1;
            precision += 1 / noise;
        }

        return excess > 0 ? Math.Log(precision / excess / Data.Axes.Count) : double.PositiveInfinity;
    }

    public override void CheckCanBeMaximised()
    {
        if (!Array.Exists(Deaths, deaths => deaths > 0))
            throw SmoothingErrors.NoDeaths(Data.Shape);
    }

    public override IEnumerable<Note> NotesOnUnusedData() => SmoothingNotes.OnUnexposedDeaths(Data);

    public override Smoother CreateSmoother(PenalisedSystems systems) => new PoissonSmoother(this, systems);

    protected override double ResidualOfData(int cell, double fitted) =>
        PoissonCounts.Residual(Deaths[cell], Exposures[cell] * Math.Exp(fitted));

    private double CrudeLogRate(int cell) => Math.Log(Deaths[cell] / Exposures[cell]);

    // The noise is the variance that chance alone gives the difference: a crude log rate has about 1 / deaths.
    private (double Difference, double Noise) DifferenceFrom(
        int firstCell,
        int stride,
        double[] coefficients,
        double[] logRates
    )
    {
        double difference = 0;
        double noise = 0;
        for (int k = 0; k < coefficients.Length; k++)
        {
            int cell = firstCell + k * stride;
            difference += coefficients[k] * logRates[cell];
            noise += coefficients[k] * coefficients[k] / Deaths[cell];
        }

        return (difference, noise);
    }
}
