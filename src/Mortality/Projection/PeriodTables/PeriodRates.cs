namespace Mortality.Projection;

/// <summary>The death rates of one calendar year, on their way to becoming a life table.</summary>
internal readonly record struct PeriodRates(int FirstAge, double[] Rates, bool LastIsOpen)
{
    /// <summary>The name of a period table, which its year follows.</summary>
    public const string TableName = "Period table of";

    /// <summary>What was done to the top ages, if anything.</summary>
    public Note? NoteOnTopAges { get; init; }

    public InclusiveRange Ages => InclusiveRange.Starting(FirstAge, Rates.Length);

    /// <summary>The rates below the curve's first age, then the curve's, up to the closure's open last age.</summary>
    public PeriodRates ClosedBy(KannistoCurve curve, Closure closure)
    {
        int lastAge = Math.Max(FirstAge, closure.LastAge);
        var closed = new double[lastAge - FirstAge + 1];
        for (int x = 0; x < closed.Length; x++)
        {
            int age = FirstAge + x;
            closed[x] = age < curve.FirstAge ? Rates[x] : curve.RateAt(age);
        }

        Note note = LifeTableNotes.Closed(curve.FirstAge, closure.LastAge);
        return new PeriodRates(FirstAge, closed, LastIsOpen: true) { NoteOnTopAges = note };
    }

    /// <summary>Without the younger ages. The last age always stays, since it stands for all above it.</summary>
    public PeriodRates From(int age)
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
