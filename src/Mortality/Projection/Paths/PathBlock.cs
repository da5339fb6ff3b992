using System.Numerics.Tensors;
using Mortality.LeeCarter;
using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>
/// The shocks of a group of paths, side by side. It gives the log rate of a cell on all of them at once, in vector
/// operations, with no scenario or life table for each.
/// </summary>
internal sealed class PathBlock
{
    private readonly ShockLayout _layout;

    // A row for each shock of the layout, and a column for each path.
    private readonly double[] _shocks;

    /// <summary>Draws the group's paths.</summary>
    public PathBlock(PathGroup paths)
    {
        Paths = paths;
        _layout = new ShockLayout(paths.Forecast);

        using var buffer = new PooledBuffer(paths.Count * _layout.Count);
        for (int member = 0; member < paths.Count; member++)
            paths.Draw(member, _layout, Scalar.Over(buffer.Span.Slice(member * _layout.Count, _layout.Count)));

        _shocks = Vectors.Transposed(buffer.Span, rows: paths.Count);
    }

    public PathGroup Paths { get; }

    /// <summary>Writes the log rate of one age and year on each of the paths.</summary>
    public void WriteLogRates(int age, int year, Span<double> byPath)
    {
        LogRateForecast forecast = Paths.Forecast;
        byPath.Fill(forecast.Central(age, year));
        if (year <= forecast.JumpOffYear)
            return;

        for (int index = 0; index < _layout.Indexes; index++)
        {
            double loading = forecast.Loadings(index)[age - forecast.Ages.First];
            Vectors.AddScaled(byPath, Row(_layout.PositionOf(index, year)), loading);
        }

        int born = year - age;
        if (_layout.HasCohortShock(born))
            TensorPrimitives.Add(byPath, Row(_layout.PositionOfCohort(born)), byPath);
    }

    private ReadOnlySpan<double> Row(int position) => _shocks.AsSpan(position * Paths.Count, Paths.Count);
}
