using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>The expected present value of a book: in all, by member, and as cash flows.</summary>
public sealed class BookValuation
{
    private readonly double[] _values;

    internal BookValuation(PensionBook book, MortalityBasis male, MortalityBasis female, BookValuationOptions options)
    {
        var lives = new BookLives(book, male, female, options);
        Book = book;
        Male = male;
        Female = female;
        Options = options;
        Notes = lives.Notes();

        Entitlements entitlements = book.Entitlements;
        double[] unitValues = UnitValues.Of(entitlements, lives.ByCohort, options);
        _values = ValuesByMember(book, unitValues);
        MemberValue = TotalOf(entitlements, unitValues, areSpouses: false);
        SpouseValue = TotalOf(entitlements, unitValues, areSpouses: true);

        var expected = new ExpectedPayments(new BookPayments(entitlements, options), lives.ByCohort);
        double[] flows = expected.CashFlows(MemberFaults.OldestAge);
        CashFlows = Curve.Own(Axis.OfYears(InclusiveRange.Starting(options.Year, flows.Length)), flows);
        Duration = expected.TimeWeightedValue() / Value;
    }

    /// <summary>The book that was valued.</summary>
    public PensionBook Book { get; }

    /// <summary>The choices that were made.</summary>
    public BookValuationOptions Options { get; }

    /// <summary>The total: the best estimate of the liability.</summary>
    public double Value => MemberValue + SpouseValue;

    /// <summary>The part of it that the members themselves get.</summary>
    public double MemberValue { get; }

    /// <summary>The part of it that their spouses get.</summary>
    public double SpouseValue { get; }

    /// <summary>The value of each of the book's members, with any spouse, in their order.</summary>
    public IReadOnlyList<double> Values => _values.AsReadOnly();

    /// <summary>
    /// What is expected to be paid at the start of each calendar year, to lives up to age 120. The value and the
    /// duration also hold the little that a table pays beyond.
    /// </summary>
    public Curve CashFlows { get; }

    /// <summary>
    /// The mean time of payment in years, weighted by present value. It is missing if nothing is paid.
    /// </summary>
    public double Duration { get; }

    /// <summary>What was assumed or left out, in the book, its mortality and its interest.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal MortalityBasis Male { get; }

    internal MortalityBasis Female { get; }

    /// <summary>The total, the spouses' part and the duration.</summary>
    public override string ToString()
    {
        string subject = Invariant(
            $"{Counted(_values.Length, "member")} in {Options.Year}, {Options.Interest.InWords}"
        );
        return Summary(
            Invariant($"{subject}: value {Value:N0} ({SpouseValue:N0} for spouses), duration {Duration:F1} years"),
            Notes
        );
    }

    private static double[] ValuesByMember(PensionBook book, double[] unitValues)
    {
        var values = new double[book.Members.Count];
        for (int i = 0; i < values.Length; i++)
        {
            Member member = book.Members[i];
            values[i] = member.AnnualAmount * unitValues[book.Entitlements.OfMembers[i]];
            if (book.Entitlements.OfSpouses[i] is not Entitlements.None and int ofSpouse)
                values[i] += member.SpouseAmount * unitValues[ofSpouse];
        }

        return values;
    }

    private static double TotalOf(Entitlements entitlements, double[] unitValues, bool areSpouses)
    {
        IEnumerable<int> indexes = entitlements
            .ByPayee.Where(payee => payee.Key.IsSpouse == areSpouses)
            .SelectMany(payee => payee);
        return ValuationErrors.CheckedFinite(indexes.Sum(index => entitlements.Amounts[index] * unitValues[index]));
    }
}
