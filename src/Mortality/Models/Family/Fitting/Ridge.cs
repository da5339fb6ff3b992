namespace Mortality.Models;

/// <summary>
/// The share of itself that is added to a Hessian's diagonal, to shorten Newton's step and turn it uphill. It grows
/// after a failure, and shrinks after a success.
/// </summary>
/// <param name="IsOn">Whether the next step takes it. Only a step without it can end a climb.</param>
internal readonly record struct Ridge(double Size, bool IsOn)
{
    private const double Growth = 4;
    private const double Decay = 10;

    // Below this, the next step is tried without it. This and the first size took the fewest steps on real data.
    private const double Slight = 5e-5;

    public static Ridge First => new(Size: 0.01, IsOn: false);

    public double Value => IsOn ? Size : 0;

    public Ridge AfterSuccess() => IsOn ? new Ridge(Size / Decay, IsOn: Size / Decay > Slight) : this;

    public Ridge AfterFailure() => new(IsOn ? Size * Growth : Size, IsOn: true);
}
