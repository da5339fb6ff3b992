namespace Mortality.Graduation;

/// <summary>The weights of least squares.</summary>
public enum GraduationWeights
{
    /// <summary>The exposure.</summary>
    Exposure = 0,

    /// <summary>The deaths for log rates, or 0.5 where there are none; exposure over rate for plain rates.</summary>
    InverseVariance = 1,

    /// <summary>1 for each cell with data.</summary>
    Equal = 2,
}
