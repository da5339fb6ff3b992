using System.Runtime.CompilerServices;

namespace Mortality.Valuation;

/// <summary>
/// Payments that depend on one life, without its age, a table or interest. A <see cref="ValuationBasis"/> values them.
/// </summary>
public sealed class Contract
{
    private const int MostYears = 1_000;

    private readonly string _name;

    private Contract(string name, Leg[] legs, int end, int premiumYears) =>
        (_name, Legs, End, PremiumYears) = (name, legs, end, Math.Max(1, premiumYears));

    internal Leg[] Legs { get; }

    /// <summary>The duration at which the contract is over; <see cref="Leg.ForLife"/> if it never is.</summary>
    internal int End { get; }

    /// <summary>For how long premiums are paid unless the caller says otherwise.</summary>
    internal int PremiumYears { get; }

    /// <summary>An annuity of 1 a year. Its premiums run through the deferral; without one there is a single premium.</summary>
    public static Contract Annuity(AnnuityOptions? options = null)
    {
        options ??= new();
        if (options.Guarantee > options.Term)
            Guard.Refuse(nameof(options.Guarantee), options.Guarantee, Invariant($"at most the term, {options.Term}"));
        if (options is { Timing: AnnuityTiming.Continuous, PaymentsPerYear: not 1 })
        {
            throw new ArgumentException(
                "A continuous annuity has no number of payments a year. Set one or the other.",
                nameof(options)
            );
        }

        var flow = new Flow(
            options.Timing switch
            {
                AnnuityTiming.Due => FlowKind.Due,
                AnnuityTiming.Immediate => FlowKind.Immediate,
                _ => FlowKind.Continuous,
            },
            options.PaymentsPerYear
        );
        int guaranteed = options.Deferral + options.Guarantee,
            end = options.Deferral + options.Term ?? Leg.ForLife;
        double growth = 1 + options.Indexation;
        Leg life = new(flow, guaranteed, end, Math.Pow(growth, options.Guarantee), growth);
        return new(
            "Annuity",
            options.Guarantee == 0
                ? [life]
                : [new(flow, options.Deferral, guaranteed, 1, growth, IsCertain: true), life],
            end,
            options.Deferral
        );
    }

    /// <summary>An insurance of 1 on death: whole life, term or deferred. Its premiums run until the cover ends.</summary>
    public static Contract Insurance(InsuranceOptions? options = null)
    {
        options ??= new();
        int end = options.Deferral + options.Term ?? Leg.ForLife;
        return new("Insurance", [new(Flow.OnDeath(options.Timing), options.Deferral, end)], end, end);
    }

    /// <summary>1 on survival to the end of the term, and nothing on death.</summary>
    public static Contract PureEndowment(int term) =>
        new("Pure endowment", [Leg.OnSurvival(Years(term), 1)], term, term);

    /// <summary>1 on death within the term, or on survival to its end.</summary>
    public static Contract Endowment(int term, BenefitTiming timing = BenefitTiming.EndOfYear) =>
        new("Endowment", [new(Flow.OnDeath(timing), 0, Years(term)), Leg.OnSurvival(term, 1)], term, term);

    /// <summary>Your own cash flows, of either sign. Either list may be empty.</summary>
    /// <param name="onSurvival">Entry k is paid at time k, if the life is then alive. Entry 0 is paid at once.</param>
    /// <param name="onDeath">Entry k is paid if the life dies between times k and k + 1.</param>
    public static Contract FromCashFlows(
        ReadOnlySpan<double> onSurvival,
        ReadOnlySpan<double> onDeath,
        BenefitTiming timing = BenefitTiming.EndOfYear
    )
    {
        int end = Years(Math.Max(Math.Max(0, onSurvival.Length - 1), onDeath.Length), "The length of the cash flows");
        List<Leg> legs = [];
        for (int k = 0; k < onSurvival.Length; k++)
            legs.Add(Leg.OnSurvival(k, Guard.Finite(onSurvival[k], nameof(onSurvival))));
        for (int k = 0; k < onDeath.Length; k++)
            legs.Add(new(Flow.OnDeath(timing), k, k + 1, Guard.Finite(onDeath[k], nameof(onDeath))));
        return new("Cash flows", [.. legs], end, end);
    }

    /// <summary>The kind of contract, and how long it runs.</summary>
    public override string ToString() =>
        End == Leg.ForLife ? _name + " for life" : Invariant($"{_name} over {Counted(End, "year")}");

    internal static int Years(int years, [CallerArgumentExpression(nameof(years))] string name = "") =>
        Guard.Between(years, 0, MostYears, name);
}
