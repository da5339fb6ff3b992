namespace Mortality.Models;

/// <summary>
/// What tells one model of the family from another: the terms of <c>ln m = a(x) + sum of b_i(x) k_i(t) + g(t - x)</c>,
/// and the constraints on g. Where there is an a, each k also sums to 0.
/// </summary>
internal sealed record ModelDefinition(string Name, string Formula)
{
    // sum g = sum c g = 0, over the years of birth c. G2 adds sum c^2 g = 0.
    private const int G1 = 2;
    private const int G2 = 3;

    private static readonly Loading Level = new("the level", (_, _) => 1);
    private static readonly Loading Slope = new("the slope over age", (u, _) => u);
    private static readonly Loading Tilt = new("the tilt toward younger ages", (u, _) => -u);
    private static readonly Loading Curvature = new("the curvature over age", (u, meanSquare) => u * u - meanSquare);
    private static readonly Loading YoungerAges = new("the index of the younger ages", (u, _) => Math.Max(-u, 0));

    /// <summary>The term of each period index, in their order.</summary>
    public static ModelTerm[] IndexTerms { get; } = [ModelTerm.Kt, ModelTerm.Kt2, ModelTerm.Kt3];

    public bool HasAgePattern { get; private init; }

    /// <summary>Whether b of the first index is estimated. It then sums to 1, and the model is not linear.</summary>
    public bool FitsLoading { get; init; }

    /// <summary>b, for each index.</summary>
    public Loading[] Loadings { get; private init; } = [Level];

    /// <summary>How many constraints g has, one for each power of the year of birth. 0 if there is no g.</summary>
    public int CohortConstraints { get; private init; }

    public bool HasCohorts => CohortConstraints > 0;

    public int IndexCount => Loadings.Length;

    public static ModelDefinition Of(AgePeriodCohortForm form) =>
        form switch
        {
            AgePeriodCohortForm.Cbd => new("CBD", "k1 + u k2") { Loadings = [Level, Slope] },
            AgePeriodCohortForm.Apc => new("APC", "a + k1 + g") { HasAgePattern = true, CohortConstraints = G1 },
            AgePeriodCohortForm.M6 => new("M6", "k1 + u k2 + g") { Loadings = [Level, Slope], CohortConstraints = G1 },
            AgePeriodCohortForm.M7 => new("M7", "k1 + u k2 + (u² - mean u²) k3 + g")
            {
                Loadings = [Level, Slope, Curvature],
                CohortConstraints = G2,
            },
            AgePeriodCohortForm.Plat => new("Plat", "a + k1 - u k2 + g")
            {
                HasAgePattern = true,
                Loadings = [Level, Tilt],
                CohortConstraints = G2,
            },
            AgePeriodCohortForm.PlatFull => new("Plat (full)", "a + k1 - u k2 + max(-u, 0) k3 + g")
            {
                HasAgePattern = true,
                Loadings = [Level, Tilt, YoungerAges],
                CohortConstraints = G2,
            },
            AgePeriodCohortForm.RenshawHaberman => new("Renshaw-Haberman", "a + b k1 + g")
            {
                HasAgePattern = true,
                FitsLoading = true,
                CohortConstraints = G1,
            },
            _ => throw new ArgumentOutOfRangeException(nameof(form)),
        };

    /// <summary>The number of free parameters, for so many fitted ages, years and cohorts.</summary>
    public int CountParameters(int ages, int years, int cohorts)
    {
        int ofAgePattern = HasAgePattern ? ages - IndexCount : 0;
        int ofLoading = FitsLoading ? ages - 1 : 0;
        return ofAgePattern + ofLoading + IndexCount * years + cohorts - CohortConstraints;
    }

    public List<ModelTerm> ListTerms()
    {
        List<ModelTerm> terms = [];
        if (HasAgePattern)
            terms.Add(ModelTerm.Ax);
        if (FitsLoading)
            terms.Add(ModelTerm.Bx);
        terms.AddRange(IndexTerms.Take(IndexCount));
        if (HasCohorts)
            terms.Add(ModelTerm.Gc);

        return terms;
    }

    /// <summary>How the ages respond to an index.</summary>
    /// <param name="Meaning">What the index then stands for.</param>
    /// <param name="Of">A function of u, which is the age less the mean age, and of the mean of its squares.</param>
    internal sealed record Loading(string Meaning, Func<double, double, double> Of)
    {
        public double[] Over(int ages)
        {
            double middle = (ages - 1) / 2.0;
            double meanSquare = (ages * ages - 1) / 12.0;
            return [.. Enumerable.Range(0, ages).Select(x => Of(x - middle, meanSquare))];
        }
    }
}
