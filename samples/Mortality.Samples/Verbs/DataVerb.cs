namespace Mortality.Samples;

internal sealed class DataVerb() : Verb("data", "Deaths, exposures and rates, by year and age.", Population)
{
    protected override IEnumerable<Option> Options => SelectionFlags.All;

    protected override void Run(Call call)
    {
        MortalityData data = SelectionFlags.Load(call);
        call.Write(data.ToSheet, data.ToSummarySheet, data.Validate().Notes);
    }
}
