using System.Numerics.Tensors;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>The parameters of a model, at the positions of its <see cref="FamilyCells"/>.</summary>
/// <param name="A">By age. It is 0 throughout in a model without an age pattern.</param>
/// <param name="B">For each index, its loadings by age, fixed or estimated.</param>
/// <param name="K">For each index, its values in the fitted years.</param>
/// <param name="G">By cohort, and 0 for any that is not fitted.</param>
internal sealed record FamilyParameters(double[] A, double[][] B, double[][] K, double[] G)
{
    /// <summary>With the model's own loadings, and everything else 0.</summary>
    public static FamilyParameters Zeros(FamilyCells cells)
    {
        double[][] b = Array.ConvertAll(cells.Definition.Loadings, loading => loading.Over(cells.AgeCount));
        double[][] k = Array.ConvertAll(b, _ => new double[cells.YearCount]);
        return new FamilyParameters(new double[cells.AgeCount], b, k, new double[cells.CohortCount]);
    }

    public double[] Of(ModelTerm term) =>
        term switch
        {
            ModelTerm.Ax => A,
            ModelTerm.Bx => B[0],
            ModelTerm.Gc => G,
            _ => K[ModelDefinition.IndexTerms.IndexOf(term)],
        };

    /// <summary>Writes the log rates of a row t, whose first age belongs to the given cohort.</summary>
    public void WriteLogRates(int t, int firstCohort, Span<double> logRates)
    {
        ShortSpans.Add(A, G.AsSpan(firstCohort), logRates);
        for (int index = 0; index < K.Length; index++)
            ShortSpans.AddScaled(logRates, B[index], K[index][t]);
    }

    /// <summary>The same rates, with the first b divided by a number and the first k multiplied by it.</summary>
    public FamilyParameters Rescaled(double size)
    {
        double[] b = Vectors.Scaled(B[0], 1 / size);
        double[] k = Vectors.Scaled(K[0], size);
        return this with { B = [b, .. B[1..]], K = [k, .. K[1..]] };
    }

    /// <summary>The same rates, from indexes that sum to 0: a absorbs b times the mean of each.</summary>
    public FamilyParameters Centred()
    {
        FamilyParameters centred = Copy();
        for (int index = 0; index < K.Length; index++)
        {
            double mean = K[index].Average();
            TensorPrimitives.Subtract(K[index], mean, centred.K[index]);
            Vectors.AddScaled(centred.A, B[index], mean);
        }

        return centred;
    }

    public FamilyParameters Copy() => new([.. A], CopyOf(B), CopyOf(K), [.. G]);

    private static double[][] CopyOf(double[][] arrays) => Array.ConvertAll(arrays, values => values[..]);
}
