namespace Mortality;

/// <summary>Whose mortality is described.</summary>
public enum Sex
{
    /// <summary>Both sexes together.</summary>
    Total = 0,

    /// <summary>Females.</summary>
    Female = 1,

    /// <summary>Males.</summary>
    Male = 2,
}
