namespace Mortality.Projection;

/// <summary>How deaths fall within a year of age.</summary>
public enum DeathAssumption
{
    /// <summary>The force of mortality is the central rate throughout the year: <c>q = 1 - exp(-m)</c>.</summary>
    ConstantForce = 0,

    /// <summary>Deaths are spread evenly, except that those of infants come early, as in HMD's tables.</summary>
    UniformDeaths = 1,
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

    /// <summary>
    /// Whose infant rule applies under uniform deaths. Unless it is set, the sex of the data, or both sexes for your
    /// own values.
    /// </summary>
    public Sex? Sex
    {
        get;
        init => field = value is Sex sex ? Guard.Defined(sex, nameof(Sex)) : null;
    }
}
