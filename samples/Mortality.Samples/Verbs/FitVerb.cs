namespace Mortality.Samples;

/// <summary>Fits Lee-Carter to a population, and bootstraps the fit on request.</summary>
internal sealed class FitVerb : Verb
{
    protected override string Name => "fit";

    protected override string Help => "The Lee-Carter parameters a, b and k; with --bootstrap, their intervals too.";

    protected override Option[] Flags => [.. SelectionFlags.All, .. ModelFlags.All, .. UncertaintyFlags.OfFit];

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        LeeCarterModel model = Pipeline.Fit(data, call);

        if (call.WantsSummary)
            call.MarkIdle("the summary has no intervals", UncertaintyFlags.OfFit);

        if (UncertaintyFlags.WantsBootstrap(call) && !call.WantsSummary)
        {
            LeeCarterBootstrap bootstrap = Pipeline.Bootstrap(model, call);
            call.Write(bootstrap.ToSheet(UncertaintyFlags.ReadLevel(call)), bootstrap.Notes);
        }
        else
        {
            call.MarkIdle("without --bootstrap there are no intervals", UncertaintyFlags.OfFit);
            Sheet sheet = call.WantsSummary ? model.ToSummarySheet() : model.ToSheet();
            call.Write(sheet, model.Notes);
        }
    }
}
