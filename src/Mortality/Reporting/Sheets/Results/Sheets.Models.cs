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

        return ParametersOf(model).Build(Origins.Of(model));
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
        SheetOrigin origin = Origins.OfModel("Model", bootstrap, bootstrap.Model, bootstrap.Notes);
        return ParametersWithIntervals(bootstrap.Model, intervals).Build(origin);
    }

    /// <inheritdoc cref="ToSheet(LeeCarterBootstrap, double)"/>
    public static Sheet ToSheet(this AgePeriodCohortBootstrap bootstrap, double level = 0.95)
    {
        ArgumentNullException.ThrowIfNull(bootstrap);

        AgePeriodCohortModel model = bootstrap.Model;
        Interval<Curve>[] intervals = [.. model.Terms.Select(term => bootstrap.TermInterval(term, level))];
        SheetOrigin origin = Origins.OfModel("Model", bootstrap, model, bootstrap.Notes);
        return ParametersWithIntervals(model, intervals).Build(origin);
    }

    /// <param name="intervals">In the order of the model's parameters.</param>
    private static SheetBuilder<Parameter> ParametersWithIntervals(MortalityModel model, Interval<Curve>[] intervals) =>
        ParametersOf(model)
            .Column("lower", parameter => intervals[parameter.Term].Lower[parameter.Index])
            .Column("upper", parameter => intervals[parameter.Term].Upper[parameter.Index]);

    private static SheetBuilder<Parameter> ParametersOf(MortalityModel model)
    {
        List<Parameter> parameters = [];
        foreach ((int term, (string name, Curve values)) in model.NamedParameters.Index())
        {
            foreach (int index in values.Axis.Labels)
                parameters.Add(new Parameter(name, term, index, values[index]));
        }

        return SheetBuilder
            .ByItem(parameters)
            .Column("parameter", parameter => parameter.Name)
            .Column("index", parameter => parameter.Index)
            .Column("value", parameter => parameter.Value);
    }

    /// <param name="Term">The place of its curve among the model's.</param>
    /// <param name="Index">Its age, year or year of birth.</param>
    private sealed record Parameter(string Name, int Term, int Index, double Value);
}
