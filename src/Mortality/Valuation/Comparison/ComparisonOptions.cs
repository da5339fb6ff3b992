using Mortality.Data;
using Mortality.Models;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>The choices of <c>CompareModels()</c>.</summary>
public sealed record ComparisonOptions
{
    private const int MostModels = 100;

    private static readonly YieldCurve UsualInterest = 0.03;

    /// <summary>From 1 to 100 models, with different names. By default, all that the library has.</summary>
    public IReadOnlyList<CandidateModel> Models
    {
        get;
        init => field = CheckModels(Guard.NotNull(value, nameof(Models)));
    } = CandidateModel.All();

    /// <summary>
    /// The last years that the backtests' fits may see. Unless there are any, the origin is 10 years before the end of
    /// the data, or in their middle if that is later.
    /// </summary>
    public IReadOnlyCollection<int> Origins
    {
        get;
        init
        {
            int count = Guard.NotNull(value, nameof(Origins)).Count;
            Guard.Between(count, 0, MortalityData.MostYears, "The number of origins");
            field = Guard.Years(value, nameof(Origins));
        }
    } = [];

    /// <summary>
    /// How each model is backtested. Unless its age is set, it is the youngest that all the models have. Its options
    /// for life tables serve the annuity too.
    /// </summary>
    public BacktestOptions Backtest
    {
        get;
        init => field = Guard.NotNull(value, nameof(Backtest));
    } = new();

    /// <summary>How each model is projected, in its backtest and for the annuity.</summary>
    public ProjectionOptions Projection
    {
        get;
        init => field = Guard.NotNull(value, nameof(Projection));
    } = new();

    /// <summary>
    /// The age at which the annuity is valued. Unless it is set, 65, or the nearest that all the models have.
    /// </summary>
    public int? AnnuityAge
    {
        get;
        init => field = value is int age ? Guard.AtLeast(age, 0, nameof(AnnuityAge)) : null;
    }

    /// <summary>The interest of the annuity: a yearly rate or a yield curve; 0.03 by default.</summary>
    public YieldCurve Interest
    {
        get;
        init => field = Guard.NotNull(value, nameof(Interest));
    } = UsualInterest;

    private static IReadOnlyList<CandidateModel> CheckModels(IReadOnlyList<CandidateModel> models)
    {
        Guard.Between(models.Count, 1, MostModels, "The number of models");

        HashSet<string> names = [];
        foreach (CandidateModel model in models)
        {
            if (!names.Add(Guard.NotNull(model, nameof(Models)).Name))
                throw ComparisonMessages.NameIsRepeated(model.Name, nameof(Models));
        }

        return [.. models];
    }
}
