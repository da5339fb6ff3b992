namespace Mortality.Graduation;

/// <summary>The scale on which least squares works.</summary>
public enum GraduationScale
{
    /// <summary>The logarithms of the rates.</summary>
    Log = 0,

    /// <summary>The rates themselves. A graduated rate that is not positive is then an error.</summary>
    Plain = 1,
}
