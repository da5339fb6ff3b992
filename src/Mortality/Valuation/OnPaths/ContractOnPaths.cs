using Mortality.Numerics;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>The expected present value of a contract on each path.</summary>
internal sealed class ContractOnPaths : CohortQuantity
{
    private readonly Contract _contract;
    private readonly ContractValuationOptions _options;
    private readonly StreamOnLanes[] _streams;

    public ContractOnPaths(Contract contract, SimulatedPaths paths, ContractValuationOptions options)
        : base(paths, options.Born, options.Age, options.LifeTable)
    {
        _contract = contract;
        _options = options;

        var years = new YearsFromToday(Life.Aged(Age, FirstTable), second: null, options.Interest);
        int yearsToOpenAge = paths.Projection.Ages.Last - Age;
        IEnumerable<PaymentStream> paying = contract.Streams.Where(stream => stream.To > stream.From);
        _streams =
        [
            .. paying.Select(stream => new StreamOnLanes(WithoutGuarantee(stream, years), yearsToOpenAge, options)),
        ];
        VectorsOfRoom = _streams.Select(stream => stream.End).DefaultIfEmpty().Max();
    }

    protected override IReadOnlyList<Note> Notes => FirstTable.AtInterest(_options.Interest).Notes;

    // The deaths of infants are not uniform in their year, even where those of the other ages are.
    protected override bool SuitsLanes =>
        base.SuitsLanes && (Age > 0 || _options.LifeTable.Assumption == DeathAssumption.ConstantForce);

    protected override int VectorsOfRoom { get; }

    protected override double ValueOn(LifeTable table) =>
        table.AtInterest(_options.Interest).PresentValue(_contract, Age);

    protected override T ValueOn<T>(LaneTable<T> table, Span<T> room)
    {
        Span<T> alive = room;
        Lanes.RunningProducts(table.Survivals, alive);

        T value = table.Doubt;
        foreach (StreamOnLanes stream in _streams)
            value += stream.ValueOn(table, alive);
        return value;
    }

    /// <summary>A guarantee is worth as much as one payment of its whole value, on survival to its start.</summary>
    private static PaymentStream WithoutGuarantee(PaymentStream stream, PolicyYears years)
    {
        if (!stream.IsCertain)
            return stream;

        double value = stream.Amount * years.UnitValueIfCertain(stream, stream.From);
        return PaymentStream.OnSurvivalTo(stream.From, value);
    }
}
