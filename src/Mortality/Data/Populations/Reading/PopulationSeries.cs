namespace Mortality.Data;

/// <summary>One column of a population's table, or two that belong together: deaths with their exposure.</summary>
/// <param name="Sex">That of its heading, where the table has a column for each.</param>
/// <param name="Across">The year or the age that heads it, in a grid.</param>
internal readonly record struct PopulationSeries(Sex? Sex, Label Across, FigureColumn First, FigureColumn? Second)
{
    public FigureColumn[] Columns => Second is FigureColumn second ? [First, second] : [First];
}
