using Mortality.Data;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>Observed deaths against those that a basis expects: in all, and by band of age.</summary>
public sealed class ExperienceStudy
{
    internal ExperienceStudy(
        Observations experience,
        MortalityBasis basis,
        ExperienceOptions options,
        ExperienceBand whole,
        IEnumerable<ExperienceBand> bands,
        IEnumerable<Note> notes
    )
    {
        Experience = experience;
        Basis = basis;
        Options = options;
        Whole = whole;
        Bands = [.. bands];
        Notes = [.. notes];
    }

    /// <summary>The mortality that is expected.</summary>
    public MortalityBasis Basis { get; }

    /// <summary>The choices that were made.</summary>
    public ExperienceOptions Options { get; }

    /// <summary>Over all the ages, with every life counted once.</summary>
    public ExperienceRatio ByLives => Whole.ByLives;

    /// <summary>Over all the ages, with every life weighted by its amount; null if the experience has none.</summary>
    public ExperienceRatio? ByAmounts => Whole.ByAmounts;

    /// <summary>The bands that have any experience, youngest first.</summary>
    public IReadOnlyList<ExperienceBand> Bands { get; }

    /// <summary>What was assumed or left out, in the experience and in the basis.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal Observations Experience { get; }

    internal ExperienceBand Whole { get; }

    /// <summary>The deaths, and the ratios.</summary>
    public override string ToString()
    {
        string deaths = Invariant(
            $"{ByLives.Actual:N0} deaths at ages {Whole.Ages}, and {ByLives.Expected:N1} expected"
        );
        string ratios = ByAmounts is null ? $"{ByLives}" : $"{ByLives}; {ByAmounts}";
        return Summary($"{deaths}: {ratios}", Notes);
    }
}
