namespace Mortality.Data;

/// <summary>
/// Checks that the files of a population belong together, and makes one <see cref="MortalityData"/> of them.
/// </summary>
internal static class PopulationAssembly
{
    public static MortalityData From(string sourceName, List<PopulationFile> files, string? country, Sex sex)
    {
        List<Note> notes = [.. files.SelectMany(file => SimulatedNote.IfStated(file.Table.Title))];
        CheckTitles(files, notes);
        SortedSet<string> listed = new(StringComparer.Ordinal);
        List<QuantityGrid> all = ReadAll(sourceName, files, file =>
            PopulationRows.Read(file, country, sex, notes, listed)
        );
        (QuantityGrid? deaths, QuantityGrid? exposures, QuantityGrid? rates) = (
            One(all, Quantity.Deaths, sex),
            One(all, Quantity.Exposures, sex),
            One(all, Quantity.Rates, sex)
        );
        if (exposures is null || (deaths ?? rates) is not { } counted)
        {
            throw new DataFileException(
                sourceName,
                null,
                Invariant(
                    $"it holds no {(all.Count == 0 ? "data" : "full set of deaths and exposures")} for "
                        + $"{TableLayout.Quoted(country ?? "")}. Its countries are {string.Join(", ", listed)}."
                )
            );
        }

        InclusiveRange years = CommonYears(counted, exposures, notes);
        Surface exposed = exposures.Values.Slice(exposures.Values.X.Labels, years),
            given = counted.Values.Slice(exposed.X.Labels, years);
        CentralExposure central = deaths is null
            ? CentralExposure.FromRates(exposures.File.Table, given.Cells, exposed.Cells)
            : CentralExposure.FromDeaths(exposures.File.Table, Shape.Of(given), given.Cells, exposed.Cells);
        exposed = exposed.With(central.Cells);
        notes.AddRange(central.Notes);

        if (deaths is not null && rates is not null)
            CheckRates(rates, given, exposed);
        if (deaths is { File.HasGraduatedRates: true })
            notes.Add(DataNotes.GraduatedRatesNotRead(deaths.File.Name));
        if (deaths is null)
        {
            notes.Add(
                new(
                    NoteKind.InputAssumed,
                    Invariant(
                        $"There are no deaths on file, so they are the rates of {counted.File.Name} times the "
                            + $"exposures, and carry the rates' rounding."
                    )
                )
            );
        }

        if (sex != Sex.Total && !(counted.StatesSex && exposures.StatesSex))
            notes.Add(SexFilter.Assumed((counted.StatesSex ? exposures : counted).File.Name, sex));
        given = deaths is null ? DeathsFrom(given, exposed) : given;
        notes.AddRange(Units.NotesOnCounts(Shape.Of(given), given.Cells, exposed.Cells));

        var origin = new MortalityDataOptions
        {
            Population = files.Select(file => file.Title.Country).FirstOrDefault(title => title is not null)
                ?? (
                    country is not null
                        ? HmdCountries.NameOf(country)
                        : Path.GetFileNameWithoutExtension(Path.TrimEndingDirectorySeparator(sourceName))
                ),
            Sex = sex,
            HasOpenAgeGroup = counted.IsOpen || exposures.IsOpen,
            Source = SourceOf([.. all.Select(figures => figures.File).Distinct()]),
            ExposureJumps = ExposureJumps.In(exposed),
        };
        notes.AddRange(origin.ExposureJumps.NotesWithin(years));
        return new MortalityData(given, exposed, origin, notes.Distinct());
    }

    private static List<QuantityGrid> ReadAll(
        string sourceName,
        List<PopulationFile> files,
        Func<PopulationFile, List<QuantityGrid>> read
    )
    {
        List<QuantityGrid> all = [];
        int tables = 0;
        foreach (List<QuantityGrid> grids in files.Select(read).Where(grids => grids.Count > 0))
        {
            tables++;
            if (tables > InputLimits.TablesOfPopulation)
                throw SourceErrors.TooManyTables(sourceName);

            all.AddRange(grids);
        }

        return all;
    }

    private static void CheckTitles(List<PopulationFile> files, List<Note> notes)
    {
        if (
            files
                .Where(file => file.Title.Country is not null)
                .DistinctBy(file => ColumnNames.Plain(HmdCountries.KeyOf(file.Title.Country!)))
                .ToList()
            is [var one, var other, ..]
        )
        {
            throw new DataFileException(
                other.Name,
                null,
                Invariant(
                    $"this is of {other.Title.Country}, but {one.Name} is of {one.Title.Country}. "
                        + $"Download all the files for one country."
                )
            );
        }

        if (
            files.Where(file => file.Title.Release is not null).DistinctBy(file => file.Title.Release).ToList()
            is not [var first, var second, ..]
        )
        {
            return;
        }

        // A table of all countries is dated by whichever of them changed last, which says nothing of the one that is
        // read.
        string problem = Invariant(
            $"this is the release of {second.Title.Release}, but {first.Name} is that of {first.Title.Release}."
        );
        notes.Add(
            first.Title.Country is null && second.Title.Country is null
                ? new(
                    NoteKind.InputAssumed,
                    Invariant($"{second.Name}: {problem} Check that they were downloaded together.")
                )
                : throw new DataFileException(second.Name, null, problem + " Download all the files again, together.")
        );
    }

    // Copies of a file are harmless as long as they agree.
    private static QuantityGrid? One(List<QuantityGrid> all, Quantity quantity, Sex sex)
    {
        List<QuantityGrid> found = all.FindAll(figures => figures.Quantity == quantity);
        if (sex == Sex.Total && found.Exists(figures => figures.File.NamedSex is Sex.Female or Sex.Male))
        {
            return
                found is [var one, var other]
                && one.File.NamedSex != other.File.NamedSex
                && other.File.NamedSex is Sex.Female or Sex.Male
                && one.File.NamedSex is Sex.Female or Sex.Male
                ? QuantityGrid.Sum(one, other)
                : throw SourceErrors.SexesDoNotPair(found);
        }

        return
            found.Find(figures =>
                Shape.Of(figures.Values) != Shape.Of(found[0].Values)
                || !figures.Values.Cells.SequenceEqual(found[0].Values.Cells)
            )
                is { } differing
            ? throw new DataFileException(
                differing.File.Name,
                null,
                Invariant(
                    $"it holds other {Lower(quantity)} than {found[0].File.Name}. Keep one of the two, or pass the folder of one."
                )
            )
            : found.FirstOrDefault();
    }

    private static InclusiveRange CommonYears(QuantityGrid one, QuantityGrid other, List<Note> notes)
    {
        (InclusiveRange own, InclusiveRange others) = (one.Values.Z.Labels, other.Values.Z.Labels);
        if (one.Values.X.Labels != other.Values.X.Labels || own.First > others.Last || others.First > own.Last)
        {
            throw new DataFileException(
                one.File.Name,
                null,
                Invariant(
                    $"it covers {Shape.Of(one.Values)}, but {other.File.Name} covers {Shape.Of(other.Values)}. "
                        + $"They need the same ages, and some years in common; one may be cut off."
                )
            );
        }

        var common = new InclusiveRange(Math.Max(own.First, others.First), Math.Min(own.Last, others.Last));
        if (own != others)
        {
            notes.Add(
                new(
                    NoteKind.YearsLeftOut,
                    Invariant(
                        $"{one.File.Name} covers {own} and {other.File.Name} {others}: "
                            + $"only {common} is used, without {Labelled("year", own.Union(others).Except(common))}."
                    )
                )
            );
        }

        return common;
    }

    // To 1%, plus what rounding the rate to six decimals and the others to two can do.
    private static void CheckRates(QuantityGrid rates, Surface deaths, Surface exposures)
    {
        (InclusiveRange ages, InclusiveRange years) = (rates.Values.X.Labels, rates.Values.Z.Labels);
        for (int age = ages.First; age <= ages.Last && ages == deaths.X.Labels; age++)
        {
            for (
                int year = Math.Max(years.First, deaths.Z.Labels.First);
                year <= Math.Min(years.Last, deaths.Z.Labels.Last);
                year++
            )
            {
                int own = (age - ages.First) * years.Count + year - years.First,
                    cell = (age - ages.First) * deaths.Z.Count + year - deaths.Z.Labels.First;
                (double rate, double exposure) = (rates.Values.Cells[own], exposures.Cells[cell]);
                if (
                    exposure > 0
                    && Math.Abs(rate - deaths.Cells[cell] / exposure)
                        > 0.01 * rate + 5e-7 + 0.005 * (1 + rate) / exposure
                )
                {
                    throw new DataFileException(
                        rates.File.Name,
                        rates.Lines[own],
                        Invariant(
                            $"the rate at age {age} in {year} is {rate}, but deaths over exposure give "
                                + $"{deaths.Cells[cell] / exposure:G6}. "
                                + $"The files seem to come from different downloads: fetch them again, together."
                        )
                    );
                }
            }
        }
    }

    private static Surface DeathsFrom(Surface rates, Surface exposures) =>
        rates.With([.. rates.Cells.Zip(exposures.Cells, (rate, exposure) => exposure == 0 ? 0 : rate * exposure)]);

    private static string SourceOf(List<PopulationFile> files)
    {
        string names = string.Join(", ", files.Select(file => file.Name));
        string? release = files.Select(file => file.Title.Release).FirstOrDefault(date => date is not null);
        bool isCredited = files.Exists(file => file.Title.IsHmd && !SimulatedNote.IfStated(file.Table.Title).Any());
        return isCredited
            ? Invariant(
                $"Human Mortality Database (www.mortality.org){(release is null ? "" : ", release of " + release)}: {names}"
            )
            : names;
    }
}
