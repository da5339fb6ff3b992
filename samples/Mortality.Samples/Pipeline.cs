namespace Mortality.Samples;

/// <summary>The stages that verbs share. Each is a call of the library, with the options that the flags give.</summary>
internal static class Pipeline
{
    /// <param name="year">That of counts without a column of years.</param>
    public static MortalityData Load(Call call, int? year = null) =>
        Load(call, call.InputPath, SelectionFlags.ReadSex(call), SelectionFlags.Read(call, year));

    public static MortalityData Load(Call call, string path, Sex sex, HmdOptions options)
    {
        call.RefuseBoth(SelectionFlags.MaxAge, SelectionFlags.Ages);
        MortalityData data = LoadSingleAges(call, path, sex, options);

        if (call.Get(SelectionFlags.Years) is InclusiveRange years)
            data = data.ForYears(years.First, years.Last);
        if (call.Get(SelectionFlags.Ages) is InclusiveRange ages)
            return data.ForAges(ages.First, ages.Last);
        if (call.Get(SelectionFlags.MaxAge) is int maxAge)
        {
            // Above the data's last age, it still stops the usual pooling.
            if (maxAge > data.Ages.Last && data.Ages.Last <= SelectionFlags.UsualMaxAge)
                call.MarkIdle($"the data end at age {data.Ages.Last}", SelectionFlags.MaxAge);
            return data.PoolAgesFrom(maxAge);
        }

        // Data that start above the usual pooling age are left as they are.
        return data.Ages.First > SelectionFlags.UsualMaxAge ? data : data.PoolAgesFrom(SelectionFlags.UsualMaxAge);
    }

    public static GraduatedRates Graduate(MortalityData data, Call call) =>
        call.Terminal.WithProgress("Graduating", progress =>
            data.Graduate(GraduationFlags.Read(call, data.Ages), progress)
        );

    public static MortalityRates GraduateIfAsked(MortalityData data, Call call)
    {
        if (call.Get(ModelFlags.Graduate))
            return Graduate(data, call);

        Option? strayFlag = GraduationFlags.All.FirstOrDefault(call.Has);
        if (strayFlag is not null)
            throw UsageErrors.NeedsGraduate(strayFlag);
        return data;
    }

    public static MortalityModel GraduateAndFit(MortalityData data, Call call) =>
        Fit(GraduateIfAsked(data, call), call);

    /// <summary>Fits the model that <c>--model</c> names.</summary>
    public static MortalityModel Fit(MortalityRates rates, Call call)
    {
        string model = ModelFlags.ReadModel(call);
        ModelFlags.MarkIdleFlags(call, [model]);
        return Fit(rates, model, call);
    }

    /// <param name="model">One of the <see cref="ModelWords"/>.</param>
    public static MortalityModel Fit(MortalityRates rates, string model, Call call) =>
        model switch
        {
            ModelWords.LeeCarter => rates.FitLeeCarter(ModelFlags.ReadLeeCarter(call)),
            ModelWords.Trend => rates.FitTrend(ModelFlags.ReadTrend(call)),
            _ => rates.FitAgePeriodCohort(ModelWords.Family[model], ModelFlags.ReadFamily(call)),
        };

    /// <param name="defaultHorizon">The years to project, unless <c>--horizon</c> says otherwise.</param>
    public static MortalityProjection Project(
        MortalityModel model,
        Call call,
        int defaultHorizon = ProjectionFlags.UsualHorizon
    )
    {
        int horizon = call.Get(ProjectionFlags.Horizon) ?? defaultHorizon;
        return model.Project(horizon, ProjectionFlags.Read(call));
    }

    public static LeeCarterBootstrap Bootstrap(LeeCarterModel model, Call call) =>
        call.Terminal.WithProgress("Bootstrapping", progress =>
            model.Bootstrap(UncertaintyFlags.ReadBootstrap(call), progress)
        );

    public static AgePeriodCohortBootstrap Bootstrap(AgePeriodCohortModel model, Call call) =>
        call.Terminal.WithProgress("Bootstrapping", progress =>
            model.Bootstrap(UncertaintyFlags.ReadBootstrap(call), progress)
        );

    public static SimulatedPaths Simulate(MortalityProjection projection, Call call)
    {
        SimulationOptions options = UncertaintyFlags.ReadSimulation(call);
        if (!UncertaintyFlags.WantsBootstrap(call, projection.Model))
            return projection.Simulate(options);
        if (projection.Model is LeeCarterModel leeCarter)
            return projection.Simulate(Bootstrap(leeCarter, call), options);

        return projection.Simulate(Bootstrap((AgePeriodCohortModel)projection.Model, call), options);
    }

    private static MortalityData LoadSingleAges(Call call, string path, Sex sex, HmdOptions options)
    {
        if (!call.Get(SelectionFlags.Ungroup))
        {
            call.MarkIdle("it is for --ungroup", SelectionFlags.UngroupLambda);
            return Hmd.Load(path, sex, options);
        }

        var ungrouping = new UngroupOptions { Lambda = call.Get(SelectionFlags.UngroupLambda) ?? Lambda.Auto };
        return GroupedData.Load(path, sex, options).Ungroup(ungrouping);
    }
}
