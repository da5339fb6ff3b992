using CsCheck;
using Mortality.Numerics;

namespace Mortality.Tests.Numerics;

/// <summary>The sums over batches of segments, against each segment's overlap with every cell.</summary>
public class DiagonalSegmentsTests
{
    private const int Rows = 60;

    // Sixteenths are exact, and often fall on an edge or a corner.
    private static readonly Gen<double> Places = Gen.OneOf(
        Gen.Int[0, 160].Select(n => n / 16.0),
        Gen.Double[0.01, 9.99]
    );

    private static readonly Gen<Segment> Segments = Gen.Select(Places, Places, Places, OneOf(0.125, 1, 4.5))
        .Select((x, z, length, scale) => new Segment(x, x + 0.0625 + scale * length, Lead: z - x, Weight: 1 + x));

    [Theory]
    [InlineData(1, 0)]
    [InlineData(Rows, 0)]
    [InlineData(Rows, 1700)]
    public void Each_cell_has_the_length_within_it_and_the_marks_of_those_that_end_there(int columns, int firstColumn)
    {
        ForAll(Segments.Array[1, 150], count: 20, segments =>
        {
            var lengths = new double[Rows * columns];
            var marks = new double[Rows * columns];
            var sums = new DiagonalSegments(lengths, marks, columns, firstColumn);

            foreach (Segment each in segments)
                sums.Add(each.From, each.To, each.Lead + firstColumn, each.Weight, mark: 1);
            sums.Finish();

            (double[] plainLengths, double[] plainMarks) = CellByCell(segments, columns);
            Near(lengths, plainLengths, 1e-8);
            marks.Should().Equal(plainMarks);
            lengths.Where((_, cell) => plainLengths[cell] == 0).Should().OnlyContain(length => length == 0);
        });
    }

    private static (double[] Lengths, double[] Marks) CellByCell(Segment[] segments, int columns)
    {
        var lengths = new double[Rows * columns];
        var marks = new double[Rows * columns];
        foreach (Segment each in segments)
        {
            int lastCell = 0;
            for (int cell = 0; cell < lengths.Length; cell++)
            {
                (int row, int column) = Math.DivRem(cell, columns);
                double enters = Math.Max(Math.Max(each.From, row), columns == 1 ? 0 : column - each.Lead);
                double leaves = Math.Min(Math.Min(each.To, row + 1), columns == 1 ? Rows : column + 1 - each.Lead);
                if (leaves - enters < DiagonalSegments.Slack)
                    continue;

                lengths[cell] += each.Weight * (leaves - enters);
                lastCell = cell;
            }

            marks[lastCell]++;
        }

        return (lengths, marks);
    }

    private sealed record Segment(double From, double To, double Lead, double Weight);
}
