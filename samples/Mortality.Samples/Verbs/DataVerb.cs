namespace Mortality.Samples;

/// <summary>Loads a population, and says which of its cells have no positive rate.</summary>
internal sealed class DataVerb : Verb
{
    protected override string Name => "data";

    protected override string Help => "Deaths, exposures and rates, by year and age.";

    protected override Option[] Flags => SelectionFlags.All;

    protected override void Run(Call call)
    {
        MortalityData data = Pipeline.Load(call);
        DataValidation validation = data.Validate();

        Sheet sheet = call.WantsSummary ? data.ToSummarySheet() : data.ToSheet();
        call.Write(sheet, validation.Notes);
    }
}
