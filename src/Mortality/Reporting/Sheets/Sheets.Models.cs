using Mortality.LeeCarter;
using Mortality.Models;

namespace Mortality.Reporting;

public static partial class Sheets
{
    /// <summary><c>parameter,index,value</c>, for <c>ax</c>, <c>bx</c> and <c>kt</c>.</summary>
    // The overload for any model would do, but compiled programs call this one.
    public static Sheet ToSheet(this LeeCarterModel model) => ToSheet((MortalityModel)model);

    /// <summary>
    /// <c>parameter,index,value</c>. The age-period-cohort family has some of <c>ax</c>, <c>bx</c>, <c>kt</c>,
    /// <c>kt2</c>, <c>kt3</c> and <c>gc</c>. The trend model has <c>jump_off</c>, which is a log rate,
    /// <c>improvement</c> and <c>long_term</c>.
    /// </summary>
    public static Sheet ToSheet(this MortalityModel model)
    {
        ArgumentNullException.ThrowIfNull(model);

        object?[][] rows = [.. model.NamedParameters.SelectMany(named => ParameterRows(named.Name, named.Values))];
        return new Sheet(["parameter", "index", "value"], rows);
    }

    /// <summary><c>parameter,index,value,lower,upper</c>, with intervals at a level.</summary>
    public static Sheet ToSheet(this LeeCarterBootstrap bootstrap, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(bootstrap);

        Interval<Curve>[] intervals =
        [
            bootstrap.AxInterval(level),
            bootstrap.BxInterval(level),
            bootstrap.KtInterval(level),
        ];
        return ParametersWithIntervals(bootstrap.Model, intervals);
    }

    /// <inheritdoc cref="ToSheet(LeeCarterBootstrap, double)"/>
    public static Sheet ToSheet(this AgePeriodCohortBootstrap bootstrap, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(bootstrap);

        AgePeriodCohortModel model = bootstrap.Model;
        return ParametersWithIntervals(model, [.. model.Terms.Select(term => bootstrap.IntervalOf(term, level))]);
    }

    /// <param name="intervals">In the order of the model's parameters.</param>
    private static Sheet ParametersWithIntervals(MortalityModel model, Interval<Curve>[] intervals)
    {
        List<object?[]> rows = [];
        foreach (((string name, Curve values), Interval<Curve> interval) in model.NamedParameters.Zip(intervals))
        {
            foreach (int index in values.Axis.Labels)
                rows.Add([name, index, values[index], interval.Lower[index], interval.Upper[index]]);
        }

        return new Sheet(["parameter", "index", "value", "lower", "upper"], rows);
    }

    private static IEnumerable<object?[]> ParameterRows(string parameter, Curve values)
    {
        foreach (int index in values.Axis.Labels)
            yield return [parameter, index, values[index]];
    }
}
