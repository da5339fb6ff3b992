namespace Mortality.Samples;

internal sealed class GraduateVerb() : Verb("graduate", "Death rates smoothed by Whittaker-Henderson.", Population)
{
    protected override IEnumerable<Option> Options => [.. SelectionFlags.All, .. GraduationFlags.All];

    protected override void Run(Call call)
    {
        GraduatedRates rates = GraduationFlags.Graduate(SelectionFlags.Load(call), call);
        call.Write(rates.ToSheet, rates.ToSummarySheet, rates.Notes);
    }
}
