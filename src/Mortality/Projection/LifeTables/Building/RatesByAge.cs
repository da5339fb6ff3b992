namespace Mortality.Projection;

/// <summary>The death rates of one calendar year or one cohort, on their way to becoming a life table.</summary>
internal readonly record struct RatesByAge(int FirstAge, double[] Rates, bool LastIsOpen)
{
    /// <summary>What was done to the top ages, if anything.</summary>
    public Note? NoteOnTopAges { get; init; }

    public InclusiveRange Ages => InclusiveRange.Starting(FirstAge, Rates.Length);

    public int[] MissingAges()
    {
        double[] rates = Rates;
        return [.. Ages.Where((_, x) => double.IsNaN(rates[x]))];
    }

    /// <summary>The rates below the curve's first age, then the curve's, up to the closure's open last age.</summary>
    public RatesByAge ClosedBy(KannistoCurve curve, Closure closure)
    {
        int lastAge = Math.Max(FirstAge, closure.LastAge);
        var closed = new double[lastAge - FirstAge + 1];
        for (int x = 0; x < closed.Length; x++)
        {
            int age = FirstAge + x;
            closed[x] = age < curve.FirstAge ? Rates[x] : curve.RateAt(age);
        }

        Note note = LifeTableNotes.Closed(curve.FirstAge, closure.LastAge);
        return new RatesByAge(FirstAge, closed, LastIsOpen: true) { NoteOnTopAges = note };
    }

    /// <summary>Without the younger ages. The last age always stays, since it stands for all above it.</summary>
    public RatesByAge From(int age)
    {
        int dropped = Math.Min(age - FirstAge, Rates.Length - 1);
        if (dropped == 0)
            return this;

        return this with
        {
            FirstAge = FirstAge + dropped,
            Rates = Rates[dropped..],
        };
    }

    /// <summary>The table takes the array of rates itself.</summary>
    public LifeTable ToTable(TableOrigin origin)
    {
        if (NoteOnTopAges is not null)
            origin = origin.With(NoteOnTopAges);

        return TableBuilder.FromRates(FirstAge, Rates, LastIsOpen, origin);
    }
}
