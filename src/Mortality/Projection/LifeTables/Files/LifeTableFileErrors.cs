using Mortality.Data;
using static Mortality.Projection.LifeTableFileNotes;

namespace Mortality.Projection;

/// <summary>Why a file gives no life table.</summary>
internal static class LifeTableFileErrors
{
    public static DataFileException SeveralYears(TableLayout layout, List<string> periods) =>
        layout.Source.Error(new Diagnosis($"it has a table for each of {ListOf(periods)}.", Remedy.ChooseYear));

    public static DataFileException NoSuchYear(TableLayout layout, int year, List<string> periods)
    {
        string finding = Invariant(
            $"it has no one table for {year}, but {ListOf(periods)}. A period goes by its first year."
        );
        return layout.Source.Error(new Diagnosis(finding, Remedy.ChooseYear));
    }

    public static DataFileException TooManyYears(TableReader table, int column)
    {
        string problem = Invariant($"the table has more than the limit of {MortalityData.MostYears:N0} years.");
        return table.Error($"{problem} Pass only those that are needed.", column);
    }

    public static DataFileException SeveralFunctions(TableLayout layout, int column, List<Heading> labels)
    {
        string finding =
            $"the column {Quoted(layout.Header[column].Text)} has rows of "
            + $"{QuotedList(labels.Select(label => label.Text))}, and any of them may be the table.";
        bool differInSex = labels.DistinctBy(label => label.Sex).Count() > 1;
        return differInSex
            ? layout.Error(new Diagnosis(finding, Remedy.ChooseSex), column)
            : layout.Error($"{finding} Keep the rows of one.", column);
    }

    public static DataFileException CutOff(TableLayout layout, int line, int age)
    {
        string problem = Invariant(
            $"this year stops at age {age}, short of its open group: the file is cut off. Download it again."
        );
        return layout.Source.Error(line, problem);
    }

    public static DataFileException NoSingleAge(TableReader table, Label age) =>
        table.Error(Invariant($"single ages from 0 to {MortalityData.MaxAge} are needed, but this is age {age}."));

    public static DataFileException UnknownAssumption(TableReader table, int column) =>
        table.Error(
            $"{table.Describe(column)}, but must be constant-force or uniform. Correct it, or remove the column.",
            column
        );

    public static DataFileException OtherStatistic(TableLayout layout) =>
        layout.Source.Error(
            "this is neither a life table nor death rates. Download Mx_1x1, or a life table such as mltper_1x1."
        );

    public static DataFileException OnlyCommutation(TableLayout layout, LifeColumn column)
    {
        string finding = $"{NameOf(layout, column)} is a commutation column, and no rate. Add qx or lx.";
        return layout.Error(new Diagnosis(finding, Remedy.ChooseColumn), column.Place);
    }

    public static DataFileException NoFigures(TableLayout layout, LifeColumn column) =>
        layout.Error(new Diagnosis($"{NameOf(layout, column)} has no figures.", Remedy.ChooseColumn), column.Place);

    public static DataFileException AbsentAge(TableLayout layout, LifeColumn column, int index)
    {
        string problem = Invariant(
            $"there is no row for age {column.Ages.First + index}. A life table needs every age: add it."
        );
        return layout.Source.Error(column.Lines[index - 1], problem);
    }

    public static DataFileException ImpossibleFigure(TableLayout layout, LifeColumn column, int index, string rule)
    {
        double value = column.Values[index];
        string figure = double.IsNaN(value) ? "missing" : Invariant($"{value}");
        string finding = Invariant($"{rule}, but at age {column.Ages.First + index} it is {figure}.");
        bool mayBeScaled = column.Kind == TableColumn.DeathProbability && value > 1;
        return AtFigure(layout, column, index, mayBeScaled ? new Diagnosis(finding, Remedy.StateUnit) : finding);
    }

    public static DataFileException LastRateIsZero(TableLayout layout, LifeColumn column)
    {
        string problem = Invariant(
            $"the rate at the last age, {column.Ages.Last}, is 0, so life expectancy would be infinite. "
                + $"Remove that row, or give it a rate."
        );
        return AtFigure(layout, column, column.Values.Length - 1, problem);
    }

    public static DataFileException ColumnsConflict(TableLayout layout, LifeColumn column, ColumnAgreement conflict)
    {
        string finding =
            $"{NameOf(layout, column)} as {MeaningOf(column.Kind)}, and {NameOf(layout, conflict.Other)} as "
            + $"{MeaningOf(conflict.Other.Kind)}, give quite different tables. One may be in another unit, "
            + "or be something else.";
        return layout.Error(new Diagnosis(finding, Remedy.StateUnit, Remedy.ChooseColumn));
    }

    public static DataFileException Implausible(TableLayout layout, LifeColumn column, string flaw)
    {
        string finding =
            $"with {NameOf(layout, column)} read as {MeaningOf(column.Kind)}, the table is implausible: {flaw}. "
            + "The column may be in another unit, or be something else.";
        return layout.Error(new Diagnosis(finding, Remedy.StateUnit, Remedy.ChooseColumn), column.Place);
    }

    private static DataFileException AtFigure(TableLayout layout, LifeColumn column, int index, Diagnosis problem) =>
        layout.Source.Error(column.Lines[index], problem, column.IsInOnePlace ? column.Place : null);

    private static string ListOf(List<string> periods)
    {
        InclusiveRange?[] ranges = [.. periods.Select(YearChoice.YearsOf)];
        if (!Array.TrueForAll(ranges, range => range?.Count == 1))
            return "the periods " + QuotedList(periods, most: 30);
        return "the " + Labelled("year", ranges.Select(range => range!.Value.First));
    }
}
