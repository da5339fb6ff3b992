using Mortality.Data;

namespace Mortality.Projection;

/// <summary>How deaths fall within a year of age.</summary>
public enum DeathAssumption
{
    /// <summary>The force of mortality is the central rate throughout the year: <c>q = 1 - exp(-m)</c>.</summary>
    ConstantForce = 0,

    /// <summary>Deaths are spread evenly, except that those of infants come early, as in HMD's tables.</summary>
    UniformDeaths = 1,
}

/// <summary>The rates that a model's life table has in the years of its data.</summary>
public enum PastRates
{
    /// <summary>The model's own, which smooth wars and epidemics away.</summary>
    Fitted = 0,

    /// <summary>
    /// The rates that the model was given, graduated if they were. A year without any stays fitted, and so does a
    /// cohort's missing rate.
    /// </summary>
    Observed = 1,
}

/// <summary>The choices that turn rates into a life table.</summary>
public sealed record LifeTableOptions
{
    internal static LifeTableOptions Default { get; } = new();

    /// <summary>Constant force by default.</summary>
    public DeathAssumption Assumption
    {
        get;
        init => field = Guard.Defined(value, nameof(Assumption));
    }

    /// <summary>
    /// What replaces the rates of the oldest ages; nothing by default. It needs rates that come with exposures.
    /// </summary>
    public Closure Closure
    {
        get;
        init => field = Guard.NotNull(value, nameof(Closure));
    } = Closure.None;

    /// <summary>Fitted by default. It concerns only the tables of a model, a projection or a scenario.</summary>
    public PastRates Past
    {
        get;
        init => field = Guard.Defined(value, nameof(Past));
    }

    /// <summary>
    /// Whose infant rule applies under uniform deaths. Unless it is set, the sex of the data, or both sexes for your
    /// own values.
    /// </summary>
    public Sex? Sex
    {
        get;
        init => field = value is Sex sex ? Guard.Defined(sex, nameof(Sex)) : null;
    }

    /// <summary>Whether a model's table is to have the data's own rates in a year, and can.</summary>
    internal bool TakesFromData(int year, MortalityRates data) =>
        Past == PastRates.Observed && data.Years.Contains(year) && data.HasRates(year);
}
