using System.Text;

namespace Mortality.Data;

/// <summary>Tells the cells of data from those of headers and prose.</summary>
internal static class Figures
{
    /// <summary>Whether a cell is a number, a date or an age.</summary>
    public static bool IsFigure(string tidy)
    {
        if (!tidy.AsSpan().ContainsAnyInRange('0', '9'))
            return AgeText.Parse(tidy) is not null;

        return Label.Parse(tidy) is not null
            || NumberText.IsNumber(tidy)
            || DateText.Split(Encoding.UTF8.GetBytes(tidy)) is not null;
    }
}
