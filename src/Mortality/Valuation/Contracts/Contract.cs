using System.Runtime.CompilerServices;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// Payments that depend on survival, without an age, a table or interest. A <see cref="ValuationBasis"/> values them on
/// one life, and <see cref="TwoLives"/> on two.
/// </summary>
public sealed class Contract
{
    private const int MostYears = 1_000;

    private readonly string _name;

    private Contract(string name, PaymentStream[] streams, int end, int payingTerm)
    {
        _name = name;
        Streams = streams;
        End = end;
        PayingTerm = Math.Max(1, payingTerm);
    }

    /// <summary>The benefits. At most one of them runs for life.</summary>
    internal PaymentStream[] Streams { get; }

    /// <summary>
    /// The duration at which the contract is over; <see cref="PaymentStream.ForLife"/> if it never is.
    /// </summary>
    internal int End { get; }

    internal bool IsForLife => End == PaymentStream.ForLife;

    /// <summary>For how many years premiums are paid unless the caller says otherwise: 1 for a single one.</summary>
    internal int PayingTerm { get; }

    /// <summary>
    /// An annuity of 1 a year. Its premiums run through the deferral; without one there is a single premium.
    /// </summary>
    public static Contract Annuity(AnnuityOptions? options = null)
    {
        options ??= new AnnuityOptions();
        if (options.Guarantee > options.Term)
            Guard.Refuse(nameof(options.Guarantee), options.Guarantee, Invariant($"at most the term, {options.Term}"));
        if (options.Timing == AnnuityTiming.Continuous && options.PaymentsPerYear != 1)
            throw ValuationErrors.ContinuousWithInstalments(nameof(options));

        int end = EndOf(options.Deferral, options.Term);
        return new Contract("Annuity", AnnuityStreams(options, end), end, payingTerm: options.Deferral);
    }

    /// <summary>
    /// An insurance of 1 on death: whole life, term or deferred. Its premiums run until the cover ends.
    /// </summary>
    public static Contract Insurance(InsuranceOptions? options = null)
    {
        options ??= new InsuranceOptions();
        int end = EndOf(options.Deferral, options.Term);
        var cover = new PaymentStream(PaymentPattern.OnDeath(options.Timing), From: options.Deferral, To: end);
        return new Contract("Insurance", [cover], end, payingTerm: end);
    }

    /// <summary>1 on survival to the end of the term, and nothing on death.</summary>
    public static Contract PureEndowment(int term)
    {
        PaymentStream maturity = PaymentStream.OnSurvivalTo(CheckedYears(term));
        return new Contract("Pure endowment", [maturity], end: term, payingTerm: term);
    }

    /// <summary>1 on death within the term, or on survival to its end.</summary>
    public static Contract Endowment(int term, BenefitTiming timing = BenefitTiming.EndOfYear)
    {
        var cover = new PaymentStream(PaymentPattern.OnDeath(timing), From: 0, To: CheckedYears(term));
        PaymentStream maturity = PaymentStream.OnSurvivalTo(term);
        return new Contract("Endowment", [cover, maturity], end: term, payingTerm: term);
    }

    /// <summary>Your own cash flows, of either sign. Either list may be empty.</summary>
    /// <param name="onSurvival">Entry k is paid at time k, if the life is then alive. Entry 0 is paid at once.</param>
    /// <param name="onDeath">Entry k is paid if the life dies between times k and k + 1.</param>
    public static Contract FromCashFlows(
        ReadOnlySpan<double> onSurvival,
        ReadOnlySpan<double> onDeath,
        BenefitTiming timing = BenefitTiming.EndOfYear
    )
    {
        int end = Math.Max(onSurvival.Length - 1, onDeath.Length);
        CheckedYears(end, "The length of the cash flows");

        List<PaymentStream> streams = [];
        for (int k = 0; k < onSurvival.Length; k++)
        {
            double amount = Guard.Finite(onSurvival[k], nameof(onSurvival));
            streams.Add(PaymentStream.OnSurvivalTo(k, amount));
        }

        for (int k = 0; k < onDeath.Length; k++)
        {
            PaymentPattern pattern = PaymentPattern.OnDeath(timing);
            double amount = Guard.Finite(onDeath[k], nameof(onDeath));
            streams.Add(new PaymentStream(pattern, From: k, To: k + 1, amount));
        }

        return new Contract("Cash flows", [.. streams], end, payingTerm: end);
    }

    /// <summary>
    /// The distribution of its expected present value over simulated paths, each of which gives the life's cohort a
    /// table of its own.
    /// </summary>
    public PathDistribution Distribution(
        SimulatedPaths paths,
        ContractValuationOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var valuation = new ContractOnPaths(this, Guard.NotNull(paths), Guard.NotNull(options));
        return valuation.Distribution(progress, cancellationToken);
    }

    /// <summary>The kind of contract, and how long it runs.</summary>
    public override string ToString() =>
        IsForLife ? _name + " for life" : Invariant($"{_name} over {Counted(End, "year")}");

    /// <summary>Refuses a term, a deferral or a guarantee that is negative or too long.</summary>
    internal static int CheckedYears(int years, [CallerArgumentExpression(nameof(years))] string name = "") =>
        Guard.Between(years, 0, MostYears, name);

    private static int EndOf(int deferral, int? term) => term is int years ? deferral + years : PaymentStream.ForLife;

    /// <summary>The guaranteed years, if there are any, and then those that are paid only on survival.</summary>
    private static PaymentStream[] AnnuityStreams(AnnuityOptions options, int end)
    {
        PaymentPattern pattern = PaymentPattern.Annuity(options.Timing, options.PaymentsPerYear);
        double growth = 1 + options.Indexation;
        int guaranteeEnd = options.Deferral + options.Guarantee;
        double amountAfterGuarantee = Math.Pow(growth, options.Guarantee);

        PaymentPattern uncertain = pattern with { IsWoolhouse = options.Instalments == InstalmentMethod.Woolhouse };
        var onSurvival = new PaymentStream(uncertain, From: guaranteeEnd, To: end, amountAfterGuarantee, growth);
        if (options.Guarantee == 0)
            return [onSurvival];

        var guaranteed = new PaymentStream(pattern, options.Deferral, guaranteeEnd, Growth: growth, IsCertain: true);
        return [guaranteed, onSurvival];
    }
}
