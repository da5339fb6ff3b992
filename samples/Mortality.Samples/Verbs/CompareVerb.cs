namespace Mortality.Samples;

/// <summary>Fits and backtests several models, and shows the annuity that each implies.</summary>
internal sealed class CompareVerb : Verb
{
    private static readonly Option<string[]> Models = Flag.Parsed(
        "--models",
        "A,B",
        $"The models, parted by commas, instead of one --model: {ModelWords.Listed} (all).",
        text => Parse.List(text, ModelWords.Parse),
        wanted: $"some of {ModelWords.Listed}, parted by commas"
    );

    protected override string Name => "compare";

    protected override string Help =>
        "Several models side by side: their fit, their backtest, and an annuity, by default from 65 at 3%.";

    protected override Option[] Flags => [Models, .. InterestFlags.All, .. BacktestFlags.All];

    protected override OutKind[] OutKinds => [OutKind.Csv, OutKind.Workbook, OutKind.Chart];

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        ComparisonOptions options = ReadOptions(call);
        ModelComparison comparison = call.Terminal.WithProgress("Comparing", progress =>
            data.CompareModels(options, progress)
        );

        int yearsAfterOrigin = data.Years.Last - comparison.Options.Origins.Min();
        BacktestFlags.MarkIdleHorizon(call, options.Backtest, yearsAfterOrigin);
        if (call.OutFor(OutKind.Chart) is string chartFile)
            comparison.Plot().SaveSvg(chartFile);

        Sheet sheet = call.WantsSummary ? comparison.ToSummarySheet() : comparison.ToSheet();
        call.Write(sheet, comparison.Notes);
    }

    private static ComparisonOptions ReadOptions(Call call)
    {
        var options = new ComparisonOptions
        {
            Models = ReadCandidates(call),
            Backtest = BacktestFlags.Read(call),
            Projection = ProjectionFlags.Read(call),
            AnnuityAge = call.Get(BacktestFlags.Age),
        };
        if (InterestFlags.Read(call) is YieldCurve interest)
            options = options with { Interest = interest };
        if (call.Get(BacktestFlags.FitUntil) is InclusiveRange origins)
            options = options with { Origins = origins };

        return options;
    }

    private static CandidateModel[] ReadCandidates(Call call)
    {
        string[] models = ReadModels(call);
        ModelFlags.MarkIdleFlags(call, models);

        // Inside the comparison, a wrong value would only fail that one model.
        ModelFlags.ReadTrend(call);

        // The comparison has the progress bar, so its fits show none.
        Call quiet = call.WithoutProgressBars();
        return Array.ConvertAll(models, model => new CandidateModel(model, data => Fit(data, model)));

        MortalityModel Fit(MortalityData data, string model) =>
            Pipeline.Fit(Pipeline.GraduateIfAsked(data, quiet), model, quiet);
    }

    private static string[] ReadModels(Call call)
    {
        call.RefuseBoth(Models, ModelFlags.Model);
        if (call.Has(ModelFlags.Model))
            return [ModelFlags.ReadModel(call)];

        return call.Get(Models) is { Length: > 0 } models ? models : ModelWords.All;
    }
}
