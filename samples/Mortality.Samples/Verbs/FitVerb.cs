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

        if (UncertaintyFlags.WantsBootstrap(call))
        {
            LeeCarterBootstrap bootstrap = Pipeline.Bootstrap(model, call);
            double level = UncertaintyFlags.ReadLevel(call);
            Sheet sheet = call.WantsSummary ? model.ToSummarySheet() : bootstrap.ToSheet(level);
            call.Terminal.Write(sheet, bootstrap.Notes);
        }
        else
        {
            Sheet sheet = call.WantsSummary ? model.ToSummarySheet() : model.ToSheet();
            call.Terminal.Write(sheet, model.Notes);
        }
    }
}
