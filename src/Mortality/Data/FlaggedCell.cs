namespace Mortality.Data;

/// <summary>Why a cell has no positive death rate.</summary>
public enum CellProblem
{
    /// <summary>The deaths or the exposure are not known.</summary>
    Missing = 0,

    /// <summary>Nobody was exposed, so there is no rate.</summary>
    NoExposure = 1,

    /// <summary>There is exposure, and the rate is 0.</summary>
    NoDeaths = 2,
}

/// <summary>One cell without a positive death rate.</summary>
public sealed record FlaggedCell
{
    internal FlaggedCell(int age, int year, CellProblem problem)
    {
        Age = age;
        Year = year;
        Problem = problem;
    }

    /// <summary>The age.</summary>
    public int Age { get; }

    /// <summary>The calendar year.</summary>
    public int Year { get; }

    /// <summary>What the cell lacks.</summary>
    public CellProblem Problem { get; }
}
