namespace Mortality.Samples;

/// <summary>Graduates a population's death rates.</summary>
internal sealed class GraduateVerb : Verb
{
    protected override string Name => "graduate";

    protected override string Help => "Death rates smoothed by Whittaker-Henderson.";

    protected override Option[] Flags => [.. SelectionFlags.All, .. GraduationFlags.All];

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        GraduatedRates rates = Pipeline.Graduate(data, call);

        Sheet sheet = call.WantsSummary ? rates.ToSummarySheet() : rates.ToSheet();
        call.Write(sheet, rates.Notes);
    }
}
