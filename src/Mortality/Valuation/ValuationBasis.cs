using Mortality.Data;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// A life table with interest. It gives expected present values per unit sum, for a life of an exact whole age.
/// </summary>
/// <remarks>Keep one for a whole portfolio: each standard value then costs O(1).</remarks>
public sealed class ValuationBasis
{
    private readonly PresentValues _values;
    private readonly double _interest;

    internal ValuationBasis(LifeTable table, double interest) =>
        (Table, _interest, _values) = (table, interest, new(table, interest));

    /// <summary>The life table.</summary>
    public LifeTable Table { get; }

    /// <summary>The notes of the table.</summary>
    public IReadOnlyList<Note> Notes => Table.Notes;

    /// <summary>The columns D, N, S, C, M and R.</summary>
    public CommutationColumns Commutation => field ??= new(Table, 1 / (1 + _interest));

    /// <summary>1 at the start of each year, for life.</summary>
    public double AnnuityDue(int age) => Value(age, new(Flow.Yearly, 0, Leg.ForLife));

    /// <summary>1 at the start of each year, for at most the term.</summary>
    public double AnnuityDue(int age, int term) => Value(age, new(Flow.Yearly, 0, Contract.Years(term)));

    /// <summary>1 at the end of each year, for life.</summary>
    public double AnnuityImmediate(int age) => Value(age, new(Flow.Yearly, 1, Leg.ForLife));

    /// <summary>1 at the end of each year, for at most the term.</summary>
    public double AnnuityImmediate(int age, int term) => Value(age, new(Flow.Yearly, 1, Contract.Years(term) + 1));

    /// <summary>1 at the end of the year of death.</summary>
    public double WholeLifeInsurance(int age) => Value(age, new(new(FlowKind.DeathAtYearEnd), 0, Leg.ForLife));

    /// <summary>1 at the end of the year of death, if that is within the term.</summary>
    public double TermInsurance(int age, int term) =>
        Value(age, new(new(FlowKind.DeathAtYearEnd), 0, Contract.Years(term)));

    /// <summary>1 on survival to the end of the term.</summary>
    public double PureEndowment(int age, int term) => Value(age, Leg.OnSurvival(Contract.Years(term), 1));

    /// <summary>A term insurance and a pure endowment together.</summary>
    public double Endowment(int age, int term) => TermInsurance(age, term) + PureEndowment(age, term);

    /// <summary>The expected present value of any contract: its net single premium.</summary>
    public double PresentValue(Contract contract, int age) => Remaining(Guard.NotNull(contract), Start(age), 0);

    /// <summary>The variance of a contract's present value, from not knowing when the life will die.</summary>
    public double Variance(Contract contract, int age) =>
        Finite(_values.Variance(Guard.NotNull(contract).Legs, Start(age)));

    /// <summary>The net level premium, paid yearly in advance for as long as the contract's factory says.</summary>
    public double NetPremium(Contract contract, int age) =>
        Premium(contract, age, Guard.NotNull(contract).PremiumYears);

    /// <summary>The net level premium, paid yearly in advance for at most the paying term.</summary>
    public double NetPremium(Contract contract, int age, int payingTerm) =>
        Premium(contract, age, PayingTerm(contract, payingTerm));

    /// <summary>
    /// The prospective reserve for a life that is alive after some years, just before whatever is due at the start of the next.
    /// </summary>
    /// <param name="age">The age at issue.</param>
    public double Reserve(Contract contract, int age, int duration) =>
        ReserveAt(contract, age, duration, Guard.NotNull(contract).PremiumYears);

    /// <summary>The same reserve, where premiums are paid for at most the paying term.</summary>
    public double Reserve(Contract contract, int age, int duration, int payingTerm) =>
        ReserveAt(contract, age, duration, PayingTerm(contract, payingTerm));

    /// <summary>
    /// The reserve at each duration, to the end of the contract; for a contract for life, to the table's last age.
    /// </summary>
    public Curve Reserves(Contract contract, int age) => Schedule(contract, age, Guard.NotNull(contract).PremiumYears);

    /// <summary>The same schedule, where premiums are paid for at most the paying term.</summary>
    public Curve Reserves(Contract contract, int age, int payingTerm) =>
        Schedule(contract, age, PayingTerm(contract, payingTerm));

    /// <summary>The table and the interest.</summary>
    public override string ToString() =>
        Summary(
            Invariant(
                $"{Table.Name}, ages {Table.Ages}{(Table.HasOpenAgeGroup ? "+" : "")}, at {Percent(_interest)} interest"
            ),
            Notes
        );

    private static int PayingTerm(Contract contract, int payingTerm) =>
        Guard.Between(payingTerm, 1, Math.Max(1, Guard.NotNull(contract).End));

    private static double Finite(double value) =>
        double.IsFinite(value)
            ? value
            : throw new MortalityException(
                "The value is too large to hold. Check the interest, the indexation and the term."
            );

    private int Start(int age) =>
        Guard.Between(age, Table.Ages.First, Table.HasOpenAgeGroup ? MortalityData.MaxAge : Table.Ages.Last)
        - Table.Ages.First;

    private double Value(int age, Leg leg) => Finite(_values.Mean(leg, Start(age)));

    private double Remaining(Contract contract, int start, int duration)
    {
        double sum = 0;
        foreach (Leg leg in contract.Legs)
            sum += _values.Mean(leg.After(duration), start + duration);
        return Finite(sum);
    }

    private double Premium(Contract contract, int age, int payingTerm) =>
        PresentValue(contract, age) / Value(age, new(Flow.Yearly, 0, payingTerm));

    private int LastDuration(Contract contract, int start) =>
        Math.Min(contract.End, Table.HasOpenAgeGroup ? 2_000 : Table.Last - start);

    private double ReserveAt(Contract contract, int age, int duration, int payingTerm)
    {
        int start = Start(age);
        double premium = Premium(contract, age, payingTerm);
        return Guard.Between(duration, 0, LastDuration(contract, start)) == 0
            ? 0
            : Remaining(contract, start, duration)
                - premium * _values.Mean(new Leg(Flow.Yearly, 0, payingTerm).After(duration), start + duration);
    }

    private Curve Schedule(Contract contract, int age, int payingTerm)
    {
        var durations = new Axis(
            "duration",
            0,
            contract.End == Leg.ForLife ? Math.Max(0, Table.Last - Start(age)) : LastDuration(contract, Start(age))
        );
        return Curve.Own(
            durations,
            [.. durations.Labels.Select(duration => ReserveAt(contract, age, duration, payingTerm))]
        );
    }
}
