using Mortality.Data;

namespace Mortality.Valuation;

/// <summary>The errors and the notes of yield curves.</summary>
internal static class CurveMessages
{
    public static ArgumentException UnitOfTable(string argument) =>
        new(
            "A yield curve takes no TableOptions.Unit. For rates in per cent, set YieldCurveOptions.InPercent.",
            argument
        );

    public static Diagnosis MaturityOutOfRange(double maturity) =>
        Invariant($"a maturity must be from 0 to {Quote.LongestMaturity} years, but is {maturity}.");

    public static Diagnosis MaturityRepeated(Quote quote) =>
        Invariant($"the maturity {quote.Maturity:G6} is there twice. Keep one curve, with one rate for each.");

    public static Diagnosis RateLooksLikePercent(Quote quote) =>
        new(Invariant($"the rate {quote.Rate} would be {Percent(quote.Rate)} a year."), Remedy.ReadAsPercent);

    public static Diagnosis RateOutOfRange(Quote quote) =>
        Invariant($"a rate must be above -100% and at most 1000%, but is {Percent(quote.Rate)}.");

    public static ArgumentException WrongEntry(int index, Diagnosis problem, string parameter) =>
        new(problem.After(Invariant($"Entry {index} of the yield curve: ")).Message, parameter);

    public static ArgumentException LengthsDiffer(int maturities, int rates, string parameter) =>
        new(Invariant($"Each maturity needs one rate, but there are {maturities} and {rates} of them."), parameter);

    public static ArgumentException ContinuousCoupons(string parameter) =>
        new("Par yields are of bonds with annual or semiannual coupons, so they cannot be continuous.", parameter);

    public static MortalityException ParYieldsImpossible(double maturity) =>
        new(
            Invariant($"The par yields rise so steeply that 1 at maturity {maturity} would be worth nothing. ")
                + "Check them, and that they are not spot rates."
        );

    public static MortalityException NoCommutation() =>
        new("Commutation columns need one rate of interest, and do not exist on a yield curve. Value each contract.");

    public static DataFileException HeadingSaysPercent(TableLayout layout, int column) =>
        layout.Error(new Diagnosis($"{HeadingOf(layout, column)} speaks of per cent.", Remedy.ReadAsPercent), column);

    public static DataFileException NeitherSpotNorPar(TableLayout layout, int column) =>
        layout.Error(
            $"{HeadingOf(layout, column)} does not head spot rates or par yields. Convert them first.",
            column
        );

    public static DataFileException NoOneCurve(TableLayout layout, IEnumerable<int> columns, string? wanted)
    {
        string headings = QuotedList(columns.Select(column => layout.Header[column].Text));
        string finding = wanted is null
            ? $"the rates could be under any of {headings}."
            : $"no one column is headed {Quoted(wanted)}. It has {headings}.";
        return layout.Error(new Diagnosis(finding, Remedy.ChooseCurve));
    }

    public static DataFileException MaturitiesAcross(TableLayout layout) =>
        layout.Error("its maturities run across. Turn one day's rates into two columns, headed maturity and rate.");

    public static DataFileException StaleSheet(CellSource sheet) =>
        sheet.Error(
            "EIOPA's shocked curves are formulas whose saved values are out of date. "
                + "Recalculate them in a spreadsheet, and save maturity,rate on a sheet of their own."
        );

    public static DataFileException NoMaturity(TableReader table, int column) =>
        table.Error($"{table.Describe(column)}, but must be a number of years, or a term such as 6M or 10Y.", column);

    public static DataFileException NoRates(TableLayout layout) =>
        layout.Error("no row below this header has a rate, and a maturity above 0.");

    public static Note RowsWithoutRates(CellSource source, List<int> lines) =>
        new(NoteKind.MissingCells, $"{source.Name}: {Labelled(source.LineNoun, lines)} left out, for lack of a rate.");

    public static Diagnosis OtherQuoting(string where, string word) =>
        new(
            $"{where} has the word '{word}', but by default rates are spot rates, compounded yearly.",
            Remedy.StateQuoting
        );

    public static Note RateIsHigh(Quote quote, bool mayBePercent)
    {
        string finding = Invariant(
            $"The yield curve has {Percent(quote.Rate)} a year at maturity {quote.Maturity:G6}, which is unusual."
        );
        return new Note(NoteKind.UnusualInterest, new Diagnosis(finding, mayBePercent ? [Remedy.ReadAsPercent] : []));
    }

    public static Note RatesAreTiny(Quote largest) =>
        new(
            NoteKind.UnusualInterest,
            $"Taken as per cent, the yield curve goes no further from 0 than {Percent(largest.Rate)}. "
                + "Its rates may be fractions already."
        );

    public static Note ForwardRateIsHigh(double from, double to, double rate) =>
        new(
            NoteKind.UnusualInterest,
            Invariant($"From maturity {from:G6} to {to:G6} the yield curve implies {100 * rate:F0}% a year. ")
                + "Check its rates there."
        );

    private static string HeadingOf(TableLayout layout, int column) => Quoted(layout.Header[column].Text);
}
