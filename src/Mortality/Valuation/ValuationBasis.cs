using Mortality.Data;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// A life table with interest. It gives expected present values per unit sum, for a life of an exact whole age.
/// </summary>
/// <remarks>Keep one for a whole portfolio: each standard value then costs O(1).</remarks>
public sealed partial class ValuationBasis
{
    private readonly PresentValues _presentValues;

    internal ValuationBasis(LifeTable table, InterestRate interest)
    {
        Table = table;
        _presentValues = new PresentValues(table, interest);
    }

    /// <summary>The life table.</summary>
    public LifeTable Table { get; }

    /// <summary>The notes of the table.</summary>
    public IReadOnlyList<Note> Notes => Table.Notes;

    /// <summary>The columns D, N, S, C, M and R.</summary>
    public CommutationColumns Commutation => field ??= new CommutationColumns(Table, Interest.Discount);

    private InterestRate Interest => _presentValues.Interest;

    /// <summary>1 at the start of each year, for life.</summary>
    public double AnnuityDue(int age) => ValueOf(PaymentStream.WhileAlive(from: 0, to: PaymentStream.ForLife), age);

    /// <summary>1 at the start of each year, for at most the term.</summary>
    public double AnnuityDue(int age, int term) =>
        ValueOf(PaymentStream.WhileAlive(from: 0, to: Contract.CheckedYears(term)), age);

    /// <summary>1 at the end of each year, for life.</summary>
    public double AnnuityImmediate(int age) =>
        ValueOf(PaymentStream.WhileAlive(from: 1, to: PaymentStream.ForLife), age);

    /// <summary>1 at the end of each year, for at most the term.</summary>
    public double AnnuityImmediate(int age, int term) =>
        ValueOf(PaymentStream.WhileAlive(from: 1, to: Contract.CheckedYears(term) + 1), age);

    /// <summary>1 at the end of the year of death.</summary>
    public double WholeLifeInsurance(int age) =>
        ValueOf(new PaymentStream(PaymentPattern.EndOfYearOfDeath, From: 0, To: PaymentStream.ForLife), age);

    /// <summary>1 at the end of the year of death, if that is within the term.</summary>
    public double TermInsurance(int age, int term) =>
        ValueOf(new PaymentStream(PaymentPattern.EndOfYearOfDeath, From: 0, To: Contract.CheckedYears(term)), age);

    /// <summary>1 on survival to the end of the term.</summary>
    public double PureEndowment(int age, int term) =>
        ValueOf(PaymentStream.OnSurvivalTo(Contract.CheckedYears(term)), age);

    /// <summary>A term insurance and a pure endowment together.</summary>
    public double Endowment(int age, int term) => TermInsurance(age, term) + PureEndowment(age, term);

    /// <summary>The expected present value of any contract: its net single premium.</summary>
    public double PresentValue(Contract contract, int age)
    {
        Guard.NotNull(contract);
        return RemainingBenefits(contract, IndexOf(age), duration: 0);
    }

    /// <summary>The variance of a contract's present value, from not knowing when the life will die.</summary>
    public double Variance(Contract contract, int age)
    {
        Guard.NotNull(contract);
        var recursion = new VarianceRecursion(Table, Interest);
        return CheckedFinite(recursion.VarianceOf(contract.Streams, IndexOf(age)));
    }

    /// <summary>The table and the interest.</summary>
    public override string ToString() =>
        Summary(Invariant($"{Table.NameAndAges}, at {Percent(Interest.Effective)} interest"), Notes);

    private static double CheckedFinite(double value)
    {
        if (!double.IsFinite(value))
            throw ValuationErrors.ValueTooLarge();
        return value;
    }

    /// <summary>Checks an age and counts it from the table's first. It may lie past an open last age.</summary>
    private int IndexOf(int age)
    {
        int oldest = Table.HasOpenAgeGroup ? MortalityData.MaxAge : Table.Ages.Last;
        Guard.Between(age, Table.Ages.First, oldest);
        return age - Table.Ages.First;
    }

    private double ValueOf(PaymentStream stream, int age) => CheckedFinite(_presentValues.Mean(stream, IndexOf(age)));

    /// <summary>The value of what a contract has still to pay, for a life that is alive at a duration.</summary>
    private double RemainingBenefits(Contract contract, int issueIndex, int duration)
    {
        double sum = 0;
        foreach (PaymentStream stream in contract.Streams)
            sum += _presentValues.Mean(stream.After(duration), issueIndex + duration);
        return CheckedFinite(sum);
    }
}
