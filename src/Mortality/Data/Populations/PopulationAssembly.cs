namespace Mortality.Data;

/// <summary>
/// Reads the tables of a population, checks that they belong together, and makes one set of counts of them.
/// </summary>
internal sealed class PopulationAssembly(
    string sourceName,
    List<PopulationFile> files,
    string? country,
    PopulationRequest request
)
{
    private readonly List<Note> _notes = [];
    private readonly SortedSet<string> _countriesSeen = new(StringComparer.Ordinal);

    public PopulationCounts Assemble()
    {
        _notes.AddRange(FileAgreement.CheckTitles(files));
        List<QuantityGrid> grids = ReadAll();
        QuantityGrid? deaths = OneOf(grids, Quantity.Deaths);
        QuantityGrid? exposures = OneOf(grids, Quantity.Exposures);
        QuantityGrid? rates = OneOf(grids, Quantity.Rates);
        if (exposures is null || (deaths ?? rates) is not QuantityGrid counted)
            throw PopulationErrors.NoRowsOfCountry(sourceName, country, _countriesSeen, hasSome: grids.Count > 0);

        QuantityGrid.RequireSameGroups(counted, exposures);
        InclusiveRange years = CommonYears(counted, exposures);
        Surface given = counted.Values.Slice(counted.Values.X.Labels, years);
        Surface exposed = CentralExposures(exposures, counted.Quantity, given);
        if (deaths is not null && rates is not null)
            FileAgreement.CheckRates(rates, given, exposed);

        Surface died = deaths is null ? DeathsFrom(given, exposed) : given;
        MortalityDataOptions origin = OriginOf(grids, exposed, isOpen: counted.IsOpen || exposures.IsOpen);
        _notes.AddRange(NotesOnQuantities(counted, exposures));
        _notes.AddRange(TableNotes.OnCounts(Shape.Of(died), died.Cells, exposed.Cells));
        _notes.AddRange(ColumnNotes.OnIdleUnit(request.Table, _notes));
        _notes.AddRange(origin.ExposureJumps.NotesWithin(years));
        return new PopulationCounts(died, exposed, origin, counted.Groups, [.. _notes.Distinct()]);
    }

    private static Surface DeathsFrom(Surface rates, Surface exposures) =>
        rates.With([.. rates.Cells.Zip(exposures.Cells, (rate, exposure) => exposure == 0 ? 0 : rate * exposure)]);

    private static string SourceOf(PopulationFile[] read)
    {
        string names = string.Join(", ", read.Select(file => file.Name));
        bool isCredited = Array.Exists(read, file =>
            file.Title.IsHmd && !SimulatedNote.IfStated(file.Table.Title).Any()
        );
        if (!isCredited)
            return names;

        string? release = read.Select(file => file.Title.Release).FirstOrDefault(date => date is not null);
        string dated = release is null ? "" : ", release of " + release;
        return $"Human Mortality Database (www.mortality.org){dated}: {names}";
    }

    private List<QuantityGrid> ReadAll()
    {
        List<QuantityGrid> all = [];
        int tables = 0;
        foreach (PopulationFile file in files)
        {
            using var rows = new PopulationRows(file, country, request);
            List<QuantityGrid> grids = rows.Read(_notes);
            _countriesSeen.UnionWith(rows.CountriesSeen);
            tables += grids.Count > 0 ? 1 : 0;
            if (tables > InputLimits.TablesOfPopulation)
                throw PopulationErrors.TooManyTables(sourceName);

            all.AddRange(grids);
        }

        return all;
    }

    private QuantityGrid? OneOf(List<QuantityGrid> grids, Quantity quantity)
    {
        List<QuantityGrid> found = grids.FindAll(grid => grid.Quantity == quantity);
        if (found.Exists(grid => grid.Sex != request.Sex))
        {
            bool isPair = found is [{ Sex: Sex.Female }, { Sex: Sex.Male }] or [{ Sex: Sex.Male }, { Sex: Sex.Female }];
            if (!isPair)
                throw MismatchErrors.SexesDoNotPair(found);
            return QuantityGrid.Sum(found[0], found[1]);
        }

        // Copies of a file are harmless as long as they agree.
        if (found.Skip(1).FirstOrDefault(grid => !grid.HasSameValuesAs(found[0])) is QuantityGrid differing)
            throw MismatchErrors.CopiesDiffer(found[0], differing);
        return found.FirstOrDefault();
    }

    private InclusiveRange CommonYears(QuantityGrid one, QuantityGrid other)
    {
        InclusiveRange own = one.Values.Z.Labels;
        InclusiveRange others = other.Values.Z.Labels;
        if (one.Values.X.Labels != other.Values.X.Labels || own.First > others.Last || others.First > own.Last)
            throw MismatchErrors.OtherCells(one, other);

        var common = new InclusiveRange(Math.Max(own.First, others.First), Math.Min(own.Last, others.Last));
        if (own != others)
            _notes.Add(PopulationNotes.OnlyCommonYears(one, other, common));
        return common;
    }

    /// <param name="given">The deaths or the rates, on the cells that are wanted.</param>
    private Surface CentralExposures(QuantityGrid exposures, Quantity counted, Surface given)
    {
        TableLayout table = exposures.File.Table;
        Surface exposed = exposures.Values.Slice(given.X.Labels, given.Z.Labels);
        CentralExposure central =
            counted == Quantity.Rates
                ? CentralExposure.FromRates(table, given.Cells, exposed.Cells)
                : CentralExposure.FromDeaths(table, Shape.Of(given), given.Cells, exposed.Cells);
        _notes.AddRange(central.Notes);
        return exposed.With(central.Cells);
    }

    private IEnumerable<Note> NotesOnQuantities(QuantityGrid counted, QuantityGrid exposures)
    {
        if (counted.Quantity == Quantity.Rates)
            yield return PopulationNotes.DeathsFromRates(counted.File);
        else if (counted.File.HasGraduatedRates)
            yield return DataNotes.GraduatedRatesNotRead(counted.File.Name);

        if (exposures.File is { IsPopulation: true, HasNamedQuantities: false })
            yield return ColumnNotes.PopulationIsExposure(exposures.File.Name);
        if (request.Sex != Sex.Total && !(counted.StatesSex && exposures.StatesSex))
            yield return TableNotes.SexAssumed((counted.StatesSex ? exposures : counted).File.Table, request.Sex);

        foreach ((TableColumn column, string heading) in request.Table.Columns)
        {
            if (!files.Exists(file => file.Table.Header.Has(column)))
                yield return PopulationNotes.NamedColumnAbsent(column, heading);
        }
    }

    private MortalityDataOptions OriginOf(List<QuantityGrid> grids, Surface exposures, bool isOpen)
    {
        string? titled = files.Select(file => file.Title.Country).FirstOrDefault(title => title is not null);
        string? named = country is null ? null : HmdCountries.NameOf(country);
        return new MortalityDataOptions
        {
            Population = titled
                ?? named
                ?? Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(sourceName)),
            Sex = request.Sex,
            HasOpenAgeGroup = isOpen,
            Source = SourceOf([.. grids.Select(grid => grid.File).Distinct()]),
            ExposureJumps = ExposureJumps.In(exposures),
        };
    }
}
