using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>
/// Values a book on each joint path. Its payments are added up once, so a path never meets its members.
/// </summary>
internal sealed class BookOnPaths : PathQuantity
{
    private readonly PensionBook _book;
    private readonly JointPaths _paths;
    private readonly BookValuationOptions _options;
    private readonly Func<Scenario, Sex, MortalityBasis> _basisOn;
    private readonly SimulatedPaths _male;
    private readonly SimulatedPaths _female;
    private readonly Note[] _notes;
    private readonly BookPayments _payments;

    // Null for a basis of the user's own, of which nothing is known.
    private readonly BookOnLanes? _lanes;

    /// <summary>For members who die as the population does.</summary>
    public BookOnPaths(PensionBook book, JointPaths paths, BookValuationOptions options, LifeTableOptions tables)
        : this(book, paths, options, (scenario, _) => MortalityBasis.Of(scenario, tables))
    {
        InclusiveRange[] ages = [_male.Projection.Ages, _female.Projection.Ages];
        _lanes = new BookOnLanes(book.Entitlements, _payments, ages, options, tables);
        SuitsLanes =
            LanesCanMakeTables(tables, _male.Projection.Forecast, _lanes.FirstYear)
            && LanesCanMakeTables(tables, _female.Projection.Forecast, _lanes.FirstYear);
    }

    public BookOnPaths(
        PensionBook book,
        JointPaths paths,
        BookValuationOptions options,
        Func<Scenario, Sex, MortalityBasis> basisOn
    )
        : base(PathsOf(Sex.Male, paths), PathsOf(Sex.Female, paths))
    {
        _book = book;
        _paths = paths;
        _options = options;
        _basisOn = basisOn;
        _male = PathsOf(Sex.Male, paths);
        _female = PathsOf(Sex.Female, paths);

        // The tables of the first path speak for those of all.
        _notes = [.. LivesOn(path: 0).Notes(), JointMessages.Assumption(paths.Options.Correlation)];
        _payments = new BookPayments(book.Entitlements, options);
    }

    protected override bool SuitsLanes { get; }

    protected override ShockReach Reach => _lanes!.Reach;

    protected override int VectorsOfRoom => _lanes!.VectorsOfRoom;

    public PathDistribution Distribution(IProgress<double>? progress, CancellationToken cancellationToken)
    {
        var control = new RunControl(_paths.Options.Simulation.MaxThreads, progress, cancellationToken);
        return new PathDistribution(Samples(control)[0], [.. _notes]) { Subject = new BookOnTerms(_book, _options) };
    }

    protected override void WriteOnPath(int path, Span<double> values) =>
        values[0] = new ExpectedPayments(_payments, LivesOn(path).ByCohort).Value();

    protected override void WriteOnLanes<T>(PathLanes<T>[] paths, Span<T> room, Span<T> values) =>
        values[0] = _lanes!.ValueOn(paths, room);

    private static SimulatedPaths PathsOf(Sex sex, JointPaths paths)
    {
        SimulatedPaths[] ofSex = [.. paths.Populations.Where(each => each.Projection.Model.Data.Sex == sex)];
        if (ofSex.Length != 1)
            throw BookMessages.SexesLacking(nameof(paths));
        return ofSex[0];
    }

    private BookLives LivesOn(int path)
    {
        MortalityBasis male = Guard.NotNull(_basisOn(_male[path], Sex.Male), "basisOn");
        MortalityBasis female = Guard.NotNull(_basisOn(_female[path], Sex.Female), "basisOn");
        return new BookLives(_book, male, female, _options);
    }
}
