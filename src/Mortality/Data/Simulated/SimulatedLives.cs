using Mortality.Numerics;

namespace Mortality.Data;

/// <summary>Generates the sample of individual annuitants, who die at the rates of the sample portfolio.</summary>
internal static class SimulatedLives
{
    private const int FirstStream = 100;
    private const double DaysInYear = 365.25;
    private const double WeeksInYear = 52;

    private const int YearsOfEntry = 13;
    private const double YoungestEntryAge = 60;
    private const double SpanOfEntryAges = 28;
    private const double MeanYearsToSurrender = 40;

    // Longer than the study, so nobody is seen to reach it.
    private const double MostYearsLived = 20;

    private static readonly DateOnly FirstEntry = new(2010, 1, 1);
    private static readonly DateOnly EndOfStudy = new(2024, 12, 31);

    /// <summary>Each life has a stream of its own, so it is the same whatever the size of the sample.</summary>
    public static DatedLife Draw(int number)
    {
        RandomStream random = SampleData.Draws(FirstStream + number);
        DateOnly entry = FirstEntry.AddDays(WholeDays(random.Uniform() * YearsOfEntry));
        double entryAge = YoungestEntryAge + SpanOfEntryAges * random.Uniform();
        double yearsToSurrender = -MeanYearsToSurrender * Math.Log(random.Uniform());
        double yearsToDeath = YearsToDeath(entryAge, fatalHazard: -Math.Log(random.Uniform()));

        DateOnly exit = entry.AddDays(WholeDays(Math.Min(yearsToDeath, yearsToSurrender)));
        bool exitsInStudy = exit <= EndOfStudy;
        return new DatedLife
        {
            BirthDate = entry.AddDays(-WholeDays(entryAge)),
            EntryDate = entry,
            ExitDate = exitsInStudy ? exit : EndOfStudy,
            Died = exitsInStudy && yearsToDeath < yearsToSurrender,
        };
    }

    /// <summary>A life ends when the hazard that it has met, week by week, adds up to an exponential draw.</summary>
    private static double YearsToDeath(double entryAge, double fatalHazard)
    {
        double years = 0;
        double hazardLeft = fatalHazard;
        while (hazardLeft > 0 && years < MostYearsLived)
        {
            hazardLeft -= SimulatedPortfolios.AnnuitantRate(entryAge + years) / WeeksInYear;
            years += 1 / WeeksInYear;
        }

        return years;
    }

    private static int WholeDays(double years) => (int)(years * DaysInYear);
}
