using Mortality.Graduation;

namespace Mortality.Reporting;

/// <summary>The sentences of the report on a Whittaker-Henderson fit.</summary>
internal static class SmoothingReportText
{
    public static string Title(SmoothingFit fit) =>
        fit.IsOfDeathRates() ? $"Graduation of {Subjects.Of(fit)}" : $"Smoothing of {Subjects.Of(fit)}";

    public static string Introduction(SmoothingFit fit) =>
        Invariant(
            $"{fit.Observations.Totals}, over {fit.Observations.Shape}, smoothed by Whittaker-Henderson with "
                + $"{fit.Edf:F1} effective degrees of freedom."
        );

    public static string AboutTests(GraduationTests tests)
    {
        string cells = Counted(tests.CellsTested, "cell");
        return Invariant(
            $"Actual over expected deaths: {tests.ActualOverExpected:F4}. "
                + $"The tests use the {cells} with at least {Deviations.LeastExpectedDeaths} expected deaths, "
                + $"on {tests.DegreesOfFreedom:F1} degrees of freedom. "
                + $"A p-value below 0.05 is evidence against the graduation."
        );
    }

    public static string RowsLeftOut(int shown, int all) =>
        Invariant($"These are the first {shown:N0} of {Counted(all, "row")}. The fit's sheet has them all.");
}
