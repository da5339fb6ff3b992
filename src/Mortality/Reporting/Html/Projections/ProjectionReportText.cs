using Mortality.Projection;

namespace Mortality.Reporting;

/// <summary>The sentences that open the report on a projection.</summary>
internal static class ProjectionReportText
{
    private const string AboutIntervals =
        "The intervals show the uncertainty within the model. They leave out the risk that the model is wrong";

    public static string Title(MortalityProjection projection) =>
        "Mortality projection: " + Subjects.Of(projection.Model.Data);

    public static string Introduction(MortalityProjection projection, string? recordInBacktests)
    {
        string model = $"The {projection.Model.Name} model of {projection.Model.Years}";
        string record = recordInBacktests is null ? "" : $", and in backtests {recordInBacktests}";
        return Invariant($"{model}, projected to {projection.Years.Last}. {AboutIntervals}{record}.");
    }

    public static Headline[] Headlines(ReportedForecast forecast, double level) =>
        [
            .. forecast.LifeExpectancies.Select(LifeExpectancyHeadline),
            AnnuityHeadline(forecast.Annuity, firstYear: forecast.Projection.Years.First, level),
        ];

    private static Headline LifeExpectancyHeadline(LifeExpectancyForecast forecast)
    {
        int now = forecast.Observed.Axis.Labels.Last;
        int then = forecast.Central.Axis.Labels.Last;
        Interval<Curve> interval = forecast.Interval;
        string remark = Invariant(
            $"{Percent(interval.Level)} interval {interval.Lower[then]:F1} to {interval.Upper[then]:F1}; "
                + $"{Page.Number(forecast.Observed[now], "F1")} observed in {now}. On one year's rates (period)"
        );
        string name = Invariant($"{Captions.LifeExpectancyAt(forecast.Age)} in {then}");
        return new Headline(name, Invariant($"{forecast.Central[then]:F1} years"), remark);
    }

    private static Headline AnnuityHeadline(CohortAnnuity annuity, int firstYear, double level)
    {
        double central = annuity.CentralValue;
        double lower = annuity.Distribution.Quantile((1 - level) / 2);
        double upper = annuity.Distribution.Quantile((1 + level) / 2);
        double tail = annuity.Distribution.Quantile(0.995);
        double expectancy = annuity.CentralTable.LifeExpectancy(annuity.Age);
        string spread = Invariant(
            $"{Percent(level)} interval {lower:F2} to {upper:F2}; "
                + $"{tail:F2} at the 99.5% quantile ({Page.Change(tail / central - 1)})."
        );
        string terms = Invariant(
            $"Paid in advance from {firstYear}, {annuity.Interest.InFull}, "
                + $"to a cohort that can expect {expectancy:F1} more years"
        );
        string name = Invariant($"Life annuity of 1 a year from age {annuity.Age}");
        return new Headline(name, Page.Number(central, "F2"), $"{spread} {terms}");
    }
}
