namespace Mortality.Models;

/// <summary>The trend model's fixed shapes over age. They are round numbers, and no fit changes them.</summary>
internal static class AgeProfiles
{
    /// <summary>s: the share of the long-term rate, and of a setback, that an age has.</summary>
    public static double ShareOfImprovement(int age) =>
        age <= 50 ? Ramp(age, from: (0, 2), to: (50, 1)) : Ramp(age, from: (80, 1), to: (105, 0));

    /// <summary>g: how far an age's log rate moves with the shocks.</summary>
    public static double SizeOfShocks(int age) => Ramp(age, from: (30, 2.5), to: (70, 1.25));

    /// <summary>t, in radians: the shocks of two ages correlate by the cosine of the angle between them.</summary>
    public static double AngleOfShocks(int age) => Ramp(age, from: (30, 0), to: (90, 1.5));

    /// <summary>A straight line between two points, and flat outside them.</summary>
    private static double Ramp(int age, (int Age, double Value) from, (int Age, double Value) to)
    {
        double share = (Math.Clamp(age, from.Age, to.Age) - from.Age) / (double)(to.Age - from.Age);
        return double.Lerp(from.Value, to.Value, share);
    }
}
