namespace Mortality.Samples;

/// <summary>Fits a model to a population, and bootstraps the fit on request.</summary>
internal sealed class FitVerb : Verb
{
    protected override string Name => "fit";

    protected override string Help => "The parameters of a model; with --bootstrap, their intervals too.";

    protected override Option[] Flags => [.. SelectionFlags.All, .. ModelFlags.All, .. UncertaintyFlags.OfFit];

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        MortalityModel model = Pipeline.GraduateAndFit(data, call);

        if (call.WantsSummary)
        {
            call.MarkIdle("the summary has no intervals", UncertaintyFlags.OfFit);
            call.Write(model.ToSummarySheet(), model.Notes);
        }
        else if (!UncertaintyFlags.WantsBootstrap(call, model))
        {
            call.MarkIdle("without --bootstrap there are no intervals", UncertaintyFlags.OfFit);
            call.Write(model.ToSheet(), model.Notes);
        }
        else if (model is LeeCarterModel leeCarter)
        {
            LeeCarterBootstrap bootstrap = Pipeline.Bootstrap(leeCarter, call);
            call.Write(bootstrap.ToSheet(UncertaintyFlags.ReadLevel(call)), bootstrap.Notes);
        }
        else
        {
            AgePeriodCohortBootstrap bootstrap = Pipeline.Bootstrap((AgePeriodCohortModel)model, call);
            call.Write(bootstrap.ToSheet(UncertaintyFlags.ReadLevel(call)), bootstrap.Notes);
        }
    }
}
