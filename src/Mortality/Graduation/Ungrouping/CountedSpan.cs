namespace Mortality.Graduation;

/// <summary>A run of ages, by their places in an array, of which only the total is known.</summary>
internal readonly record struct CountedSpan(int Start, int Length, double Total)
{
    public int End => Start + Length;

    public double SumOf(double[] byAge)
    {
        double sum = 0;
        for (int x = Start; x < End; x++)
            sum += byAge[x];
        return sum;
    }
}
