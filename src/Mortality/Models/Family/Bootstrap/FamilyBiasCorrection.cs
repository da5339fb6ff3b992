using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>Moves bootstrap replicates until their means are the original estimates.</summary>
/// <remarks>
/// Redrawn deaths add noise to indexes that hold noise already. That widens their steps, and weakens their
/// correlations. So standard deviations are scaled, and everything else is shifted.
/// </remarks>
internal sealed class FamilyBiasCorrection
{
    private readonly FamilyForecastInputs[] _replicates;
    private readonly FamilyForecastInputs _original;

    private FamilyBiasCorrection(FamilyForecastInputs[] replicates, FamilyForecastInputs original)
    {
        _replicates = replicates;
        _original = original;
    }

    private int IndexCount => _original.Parameters.K.Length;

    public static FamilyForecastInputs[] Apply(FamilyForecastInputs[] replicates, FamilyForecastInputs original)
    {
        var correction = new FamilyBiasCorrection(replicates, original);
        FamilyParameters[] parameters = correction.CorrectParameters();
        double[][] lastLogRates = correction.Shifted(inputs => inputs.LastLogRates);
        double[][] factors = correction.CorrectWalkFactors();
        CohortWalk[] cohortWalks = correction.CorrectCohortWalks();

        var corrected = new FamilyForecastInputs[replicates.Length];
        for (int i = 0; i < corrected.Length; i++)
            corrected[i] = new FamilyForecastInputs(parameters[i], lastLogRates[i], factors[i], cohortWalks[i]);

        return corrected;
    }

    /// <summary>The drifts follow from the shifted indexes.</summary>
    private FamilyParameters[] CorrectParameters()
    {
        FamilyParameters[] corrected = Array.ConvertAll(_replicates, replicate => replicate.Parameters.Copy());
        Shift(parameters => parameters.A);
        Shift(parameters => parameters.G);
        foreach (int index in Enumerable.Range(0, IndexCount))
        {
            Shift(parameters => parameters.B[index]);
            Shift(parameters => parameters.K[index]);
        }

        return corrected;

        void Shift(Func<FamilyParameters, double[]> part)
        {
            double[] shift = Refits.ShiftOf(part, corrected, _original.Parameters);
            foreach (FamilyParameters replicate in corrected)
                Vectors.AddScaled(part(replicate), shift, 1);
        }
    }

    private double[][] CorrectWalkFactors()
    {
        double[][] factors = Shifted(inputs => inputs.WalkFactor);
        for (int index = 0; index < IndexCount; index++)
        {
            int onDiagonal = index * IndexCount + index;
            double[] sigmas = Scaled(inputs => inputs.WalkFactor[onDiagonal]);
            for (int i = 0; i < factors.Length; i++)
                factors[i][onDiagonal] = sigmas[i];
        }

        return factors;
    }

    private CohortWalk[] CorrectCohortWalks()
    {
        double[][] phis = Shifted(inputs => [inputs.CohortWalk.Phi]);
        double[][] drifts = Shifted(inputs => [inputs.CohortWalk.Drift]);
        double[] sigmas = Scaled(inputs => inputs.CohortWalk.Sigma);

        var walks = new CohortWalk[_replicates.Length];
        for (int i = 0; i < walks.Length; i++)
        {
            double phi = Math.Clamp(phis[i][0], -CohortWalk.LargestPhi, CohortWalk.LargestPhi);
            walks[i] = new CohortWalk(phi, drifts[i][0], sigmas[i]);
        }

        return walks;
    }

    /// <summary>A part of each replicate, shifted so that their mean is the original's.</summary>
    private double[][] Shifted(Func<FamilyForecastInputs, double[]> part)
    {
        double[] shift = Refits.ShiftOf(part, _replicates, _original);
        return Array.ConvertAll(_replicates, replicate => Vectors.Sum(part(replicate), shift));
    }

    /// <summary>A standard deviation of each replicate, scaled so that their mean is the original's.</summary>
    private double[] Scaled(Func<FamilyForecastInputs, double> sigmaOf)
    {
        double mean = _replicates.Average(sigmaOf);
        double scale = mean > 0 ? sigmaOf(_original) / mean : 0;
        return Array.ConvertAll(_replicates, replicate => scale * sigmaOf(replicate));
    }
}
