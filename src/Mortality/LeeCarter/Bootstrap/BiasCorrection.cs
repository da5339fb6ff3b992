using Mortality.Numerics;

namespace Mortality.LeeCarter;

/// <summary>Moves bootstrap replicates until their means are the original estimates.</summary>
/// <remarks>Refitting adds a bias of its own, enough to put an estimate outside its own interval.</remarks>
internal static class BiasCorrection
{
    /// <summary>
    /// Shifts a, b, k and the last log rates, and scales sigma. The drift follows from the shifted k.
    /// </summary>
    public static ForecastInputs[] Apply(ForecastInputs[] replicates, ForecastInputs original)
    {
        double[] shiftOfA = ShiftOf(inputs => inputs.Parameters.A);
        double[] shiftOfB = ShiftOf(inputs => inputs.Parameters.B);
        double[] shiftOfK = ShiftOf(inputs => inputs.Parameters.K);
        double[] shiftOfLastLogRates = ShiftOf(inputs => inputs.LastLogRates);
        double scaleOfSigma = original.Sigma / replicates.Average(inputs => inputs.Sigma);
        return Array.ConvertAll(replicates, Corrected);

        double[] ShiftOf(Func<ForecastInputs, double[]> part) => Refits.ShiftOf(part, replicates, original);

        ForecastInputs Corrected(ForecastInputs replicate)
        {
            double[] a = Vectors.Sum(replicate.Parameters.A, shiftOfA);
            double[] b = Vectors.Sum(replicate.Parameters.B, shiftOfB);
            double[] k = Vectors.Sum(replicate.Parameters.K, shiftOfK);
            double[] lastLogRates = Vectors.Sum(replicate.LastLogRates, shiftOfLastLogRates);
            return new ForecastInputs(new LeeCarterParameters(a, b, k), lastLogRates, replicate.Sigma * scaleOfSigma);
        }
    }
}
