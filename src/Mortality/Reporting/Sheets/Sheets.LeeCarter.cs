using Mortality.LeeCarter;

namespace Mortality.Reporting;

public static partial class Sheets
{
    /// <summary><c>parameter,index,value</c>, for <c>ax</c>, <c>bx</c> and <c>kt</c>.</summary>
    public static Sheet ToSheet(this LeeCarterModel model)
    {
        ArgumentNullException.ThrowIfNull(model);

        object?[][] rows =
        [
            .. ParameterRows("ax", model.Ax),
            .. ParameterRows("bx", model.Bx),
            .. ParameterRows("kt", model.Kt),
        ];
        return new Sheet(["parameter", "index", "value"], rows);
    }

    /// <summary><c>parameter,index,value,lower,upper</c>, with intervals at a level.</summary>
    public static Sheet ToSheet(this LeeCarterBootstrap bootstrap, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(bootstrap);

        LeeCarterModel model = bootstrap.Model;
        object?[][] rows =
        [
            .. ParameterRows("ax", model.Ax, bootstrap.AxInterval(level)),
            .. ParameterRows("bx", model.Bx, bootstrap.BxInterval(level)),
            .. ParameterRows("kt", model.Kt, bootstrap.KtInterval(level)),
        ];
        return new Sheet(["parameter", "index", "value", "lower", "upper"], rows);
    }

    private static IEnumerable<object?[]> ParameterRows(string parameter, Curve values)
    {
        foreach (int index in values.Axis.Labels)
            yield return [parameter, index, values[index]];
    }

    private static IEnumerable<object?[]> ParameterRows(string parameter, Curve values, Interval<Curve> interval)
    {
        foreach (int index in values.Axis.Labels)
            yield return [parameter, index, values[index], interval.Lower[index], interval.Upper[index]];
    }
}
