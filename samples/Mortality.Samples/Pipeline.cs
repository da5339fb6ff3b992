namespace Mortality.Samples;

/// <summary>The stages that verbs share. Each is a call of the library, with the options that the flags give.</summary>
internal static class Pipeline
{
    /// <param name="year">That of counts without a column of years.</param>
    public static MortalityData Load(Call call, int? year = null)
    {
        call.RefuseBoth(SelectionFlags.MaxAge, SelectionFlags.Ages);
        MortalityData data = LoadSingleAges(call, SelectionFlags.ReadSex(call), SelectionFlags.Read(call, year));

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

    public static LeeCarterModel Fit(MortalityData data, Call call)
    {
        MortalityRates rates = GraduateIfAsked(data, call);
        return rates.FitLeeCarter(ModelFlags.Read(call));
    }

    /// <param name="defaultHorizon">The years to project, unless <c>--horizon</c> says otherwise.</param>
    public static MortalityProjection Project(
        LeeCarterModel model,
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

    public static SimulatedPaths Simulate(LeeCarterModel model, MortalityProjection projection, Call call)
    {
        if (!UncertaintyFlags.WantsBootstrap(call))
            return projection.Simulate(UncertaintyFlags.ReadSimulation(call));

        LeeCarterBootstrap bootstrap = Bootstrap(model, call);
        return projection.Simulate(bootstrap, UncertaintyFlags.ReadSimulation(call));
    }

    private static MortalityData LoadSingleAges(Call call, Sex sex, HmdOptions options)
    {
        if (!call.Get(SelectionFlags.Ungroup))
        {
            call.MarkIdle("it is for --ungroup", SelectionFlags.UngroupLambda);
            return Hmd.Load(call.InputPath, sex, options);
        }

        var ungrouping = new UngroupOptions { Lambda = call.Get(SelectionFlags.UngroupLambda) };
        return GroupedData.Load(call.InputPath, sex, options).Ungroup(ungrouping);
    }
}
