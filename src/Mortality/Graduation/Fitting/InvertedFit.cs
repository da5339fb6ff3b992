namespace Mortality.Graduation;

/// <summary>A fit with what only V, the inverse of W + P, can tell: its variances and its edf.</summary>
/// <param name="Variances">The diagonal of V, in the smoother's own buffer: it holds until the next inversion.</param>
internal readonly record struct InvertedFit(PenalisedFit Fit, double[] Variances, FitStatistics Statistics);
