using System.Numerics.Tensors;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Models;

/// <summary>
/// The cells that a model of the family is fitted to, with a row t for each fitted year and a column x for each age.
/// Deaths and exposures are 0 in those that it leaves out.
/// </summary>
/// <remarks>
/// Cohorts are counted from the youngest, so that along a row they run as the ages do. All are counted, fitted or not.
/// </remarks>
internal sealed class FamilyCells
{
    /// <summary>So many of the oldest cohorts, and of the youngest, have too few cells to be fitted.</summary>
    public const int CohortsCutAtEachEnd = 3;

    private readonly int[] _firstCohorts;
    private readonly bool[] _isFittedCohort;

    public FamilyCells(ModelDefinition definition, FitCells selected)
    {
        Definition = definition;
        Selected = selected;
        AgeCount = selected.AgeCount;
        YearCount = selected.Years.Length;
        _firstCohorts = Array.ConvertAll(selected.Years, year => selected.Years[^1] - year);
        CohortCount = AgeCount + FirstCohortOf(0);

        CellCounts byAge = selected.CountsToFit();
        Deaths = Vectors.Transposed(byAge.Deaths, AgeCount);
        Exposures = Vectors.Transposed(byAge.Exposures, AgeCount);
        if (definition.HasCohorts)
            CutOutermostCohorts();

        TotalDeaths = TensorPrimitives.Sum<double>(Deaths);
        double[] exposures = definition.HasCohorts ? SumByCohort(Exposures) : new double[CohortCount];
        _isFittedCohort = Array.ConvertAll(exposures, exposure => exposure > 0);
        FittedCohorts = [.. Enumerable.Range(0, CohortCount).Where(IsFittedCohort)];
    }

    public ModelDefinition Definition { get; }

    /// <summary>The data, with the real ages and years.</summary>
    public FitCells Selected { get; }

    public int AgeCount { get; }

    public int YearCount { get; }

    public int CohortCount { get; }

    public double[] Deaths { get; }

    public double[] Exposures { get; }

    public double TotalDeaths { get; }

    /// <summary>The positions of the cohorts that have a fitted effect, from the youngest on.</summary>
    public int[] FittedCohorts { get; }

    /// <summary>The years of birth from the oldest fitted cohort to the youngest.</summary>
    public InclusiveRange FittedBirthYears => new(BornAt(FittedCohorts[^1]), BornAt(FittedCohorts[0]));

    public Span<double> Row(double[] matrix, int t) => matrix.AsSpan(t * AgeCount, AgeCount);

    /// <summary>The position of the cohort that has the first age in a row.</summary>
    public int FirstCohortOf(int t) => _firstCohorts[t];

    /// <summary>The year of birth of the cohort at a position.</summary>
    public int BornAt(int cohort) => Selected.Years[^1] - Selected.Data.Ages.First - cohort;

    public bool IsFittedCohort(int cohort) => _isFittedCohort[cohort];

    public bool HasFittedRate(int x, int t) => !Definition.HasCohorts || IsFittedCohort(FirstCohortOf(t) + x);

    public double[] SumByAge(double[] matrix)
    {
        var sums = new double[AgeCount];
        for (int t = 0; t < YearCount; t++)
            ShortSpans.Add(sums, Row(matrix, t), sums);

        return sums;
    }

    public double[] SumByCohort(double[] matrix)
    {
        var sums = new double[CohortCount];
        for (int t = 0; t < YearCount; t++)
        {
            Span<double> ofRow = sums.AsSpan(FirstCohortOf(t), AgeCount);
            ShortSpans.Add(ofRow, Row(matrix, t), ofRow);
        }

        return sums;
    }

    /// <summary>Labels the values of a term with their ages, years or years of birth.</summary>
    public Curve ToCurve(ModelTerm term, double[] values) =>
        term switch
        {
            ModelTerm.Ax or ModelTerm.Bx => Selected.ByAge(values),
            ModelTerm.Gc => ByYearOfBirth(values),
            _ => Selected.ByYear(values),
        };

    private Curve ByYearOfBirth(double[] values)
    {
        InclusiveRange years = FittedBirthYears;
        double[] oldestFirst = Vectors.Filled(years.Count, double.NaN);
        foreach (int cohort in FittedCohorts)
            oldestFirst[BornAt(cohort) - years.First] = values[cohort];

        return Curve.Own(new Axis("cohort", years), oldestFirst);
    }

    private void CutOutermostCohorts()
    {
        for (int t = 0; t < YearCount; t++)
        {
            int tooYoung = Math.Clamp(CohortsCutAtEachEnd - FirstCohortOf(t), 0, AgeCount);
            int tooOld = Math.Clamp(CohortsCutAtEachEnd - (FirstCohortOf(0) - FirstCohortOf(t)), 0, AgeCount);
            LeaveOut(t, ..tooYoung);
            LeaveOut(t, ^tooOld..);
        }
    }

    private void LeaveOut(int t, Range ages)
    {
        Row(Deaths, t)[ages].Clear();
        Row(Exposures, t)[ages].Clear();
    }
}
