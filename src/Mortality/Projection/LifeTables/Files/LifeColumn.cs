using Mortality.Data;

namespace Mortality.Projection;

/// <summary>One column of a life table's file, by age, with the line that each figure came from.</summary>
/// <param name="Kind">m, q or l; null while that is open.</param>
/// <param name="Place">Of its first figure.</param>
/// <param name="Lines">0 for an age without a row.</param>
internal sealed record LifeColumn(TableColumn? Kind, int Place, InclusiveRange Ages, double[] Values, int[] Lines)
{
    /// <summary>The first cell that is no number. It matters only if this column is chosen.</summary>
    public DataFileException? Fault { get; init; }

    /// <summary>The ages whose cells are percentages. Those were read as fractions, whatever the heading says.</summary>
    public required IReadOnlySet<int> AgesInPerCent { get; init; }

    /// <summary>Whether it has a figure that a unit would change.</summary>
    public bool DependsOnUnit => Ages.Any(age => !AgesInPerCent.Contains(age) && At(age) is not (0 or double.NaN));

    /// <summary>Whether all of it stands in the one column, so that an error can name the cell.</summary>
    public bool IsInOnePlace { get; init; }

    public bool IsEmpty => Array.TrueForAll(Values, double.IsNaN);

    /// <summary>The figures that are there.</summary>
    public double[] Present => Array.FindAll(Values, value => !double.IsNaN(value));

    public bool NeverRises => Present.Zip(Present.Skip(1)).All(pair => pair.Second <= pair.First);

    /// <summary>NaN outside its ages.</summary>
    public double At(int age) => Ages.Contains(age) ? Values[age - Ages.First] : double.NaN;

    /// <summary>The part from one index through another.</summary>
    public LifeColumn Slice(int first, int last) =>
        this with
        {
            Ages = new InclusiveRange(Ages.First + first, Ages.First + last),
            Values = Values[first..(last + 1)],
            Lines = Lines[first..(last + 1)],
        };

    public LifeColumn ConvertedFrom(TableUnit unit)
    {
        return this with { Values = [.. Ages.Select(PlainAt)] };

        double PlainAt(int age) => AgesInPerCent.Contains(age) ? At(age) : ColumnUnits.ToPlain(At(age), unit);
    }
}
