namespace Mortality.Graduation;

/// <summary>What one fit of a graduation covers: the smoothed ages of one year, or of all.</summary>
/// <param name="Name">What the fit's observations are called.</param>
/// <param name="Year">Null for the whole surface.</param>
internal readonly record struct GraduationPart(Shape Shape, string Name, int? Year)
{
    /// <summary>This part's cells of some quantity by age and year.</summary>
    public double[] CellsOf(Surface quantity) => Year is int year ? quantity.Column(year).Cells : quantity.Cells;
}
