namespace Mortality.Data;

/// <summary>
/// Finds the countries of a source, and the tables of one of them. A file whose path names another country is never
/// opened.
/// </summary>
internal sealed class PopulationCatalogue(SourceFiles source, PopulationRequest request)
{
    private readonly List<PopulationCandidate> _candidates =
    [
        .. source.Tables.Select(table => new PopulationCandidate(table, request)),
    ];

    public List<string> Countries()
    {
        if (ListedCountries().Count == 0)
            AddWorkbooks();
        return ListedCountries();
    }

    /// <summary>
    /// The country, where anything names one, and its tables: exposures, with deaths or rates or both.
    /// </summary>
    public (string? Country, List<PopulationFile> Files) Choose()
    {
        (string? country, List<PopulationCandidate> own) = CandidatesOf(request.Options.Country);
        List<PopulationFile> readable = [.. own.Select(candidate => candidate.File).OfType<PopulationFile>()];
        if (own.Find(candidate => IsFatallyBroken(candidate, readable)) is PopulationCandidate broken)
            throw broken.Failure!;

        List<PopulationFile> files = FileChoice.Best(readable, request);
        if (!FileChoice.Suffice(files) && AddWorkbooks())
            return Choose();
        if (!FileChoice.Suffice(files))
            throw Lacking(own, files);

        FileChoice.RefuseRivalSheets(source.Name, files);
        return (country, files);
    }

    private List<string> ListedCountries() => CountriesOf(_candidates);

    private static List<string> CountriesOf(List<PopulationCandidate> candidates)
    {
        IEnumerable<string> all = candidates.SelectMany(candidate => candidate.Countries);
        return [.. all.Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.Ordinal)];
    }

    private bool AddWorkbooks()
    {
        source.OpenWorkbooks();
        SourceTable[] added = [.. source.Tables.Skip(_candidates.Count)];
        _candidates.AddRange(added.Select(table => new PopulationCandidate(table, request)));
        return added.Length > 0;
    }

    private (string? Country, List<PopulationCandidate> Own) CandidatesOf(string? wanted)
    {
        // Listing the countries of a bulk table means reading it, which a choice that is given makes needless.
        bool isInBulk =
            wanted is not null && _candidates.Exists(each => each.NamedCountry is null && each.HasCountryColumn);
        string? country = isInBulk ? HmdCountries.KeyOf(wanted!) : Settle(wanted);
        bool isAlone = wanted is null || (!isInBulk && ListedCountries().Count <= 1);
        return (country, _candidates.FindAll(IsOwn));

        // A table that cannot be read has no country to be listed, but its error may be the one that matters.
        bool IsOwn(PopulationCandidate candidate) =>
            candidate.NamedCountry is string named
                ? country is null || HmdCountries.AreSame(named, country)
                : isAlone || candidate.HasCountryColumn;
    }

    /// <summary>A file that was meant as data must be readable. Any other, such as a read-me, is passed over.</summary>
    private bool IsFatallyBroken(PopulationCandidate candidate, List<PopulationFile> readable)
    {
        if (candidate.Failure is null)
            return false;
        if (source.AreGiven)
            return true;

        // A script or a note may be named after the file that it is about.
        bool hasSoundTwin = readable.Exists(file => file.IsHmd && file.Quantities[0] == candidate.Named.Quantity);
        return candidate.IsMeantAsData && !hasSoundTwin;
    }

    private string? Settle(string? wanted)
    {
        // A portfolio or a life table that lies beside the data makes no second country.
        List<PopulationCandidate> firstChoices = _candidates.FindAll(candidate => candidate.IsFirstChoice);
        List<string> countries =
            wanted is null && firstChoices.Count > 0 ? CountriesOf(firstChoices) : ListedCountries();
        if (countries.Count == 0)
            return null;
        if (wanted is null && countries.Count > 1)
            throw SeveralCountries(countries);
        if (wanted is null)
            return countries[0];
        if (countries.Find(country => HmdCountries.AreSame(country, wanted)) is string found)
            return found;
        if (!AddWorkbooks())
            throw PopulationErrors.NoSuchCountry(source.Name, wanted, countries);
        return Settle(wanted);
    }

    /// <summary>Files that lie together, under names that give no country, were meant to be of one.</summary>
    private DataFileException SeveralCountries(List<string> countries)
    {
        List<List<PopulationFile>> byCountry =
        [
            .. _candidates
                .Where(candidate => candidate.Named.Country is null && candidate.File?.Title.Country is not null)
                .GroupBy(candidate => candidate.NamedCountry, candidate => candidate.File!)
                .Select(files => files.ToList())
                .OrderBy(files => files.Count),
        ];
        if (byCountry.Count > 1 && !FileChoice.Suffice(byCountry[0]))
            return MismatchErrors.OtherCountry(odd: byCountry[0][0], usual: byCountry[^1][0]);
        return PopulationErrors.SeveralCountries(source.Name, countries);
    }

    private DataFileException Lacking(List<PopulationCandidate> own, List<PopulationFile> files)
    {
        PopulationCandidate[] failed = [.. own.Where(candidate => candidate.Failure is not null).OrderBy(Unlikeliness)];
        IEnumerable<DataFileException> failures = failed.Select(candidate => candidate.Failure!);

        // The likeliest cause is a file that should have held what is lacking.
        if (Array.Find(failed, candidate => IsLacking(candidate.Named)) is PopulationCandidate cause)
            return cause.Failure!;

        DataFileException? unusable = source.Unusable.Find(error => IsLacking(FileIdentity.FromPath(error.FileName)));
        if (unusable is not null)
            return unusable;

        // A text with no known heading says less than an archive that could not be opened.
        DataFileException? passedOver = failures
            .Concat(source.Unusable)
            .OrderBy(error => error.RecognisedColumns == 0)
            .FirstOrDefault();
        if (files.Count == 0)
            return passedOver ?? PopulationErrors.NoPopulationData(source.Name);

        Quantity lacking = FileChoice.Holds(files, Quantity.Exposures) ? Quantity.Deaths : Quantity.Exposures;
        return PopulationErrors.LacksQuantity(source, lacking, files, passedOver);

        bool IsLacking(FileIdentity named) => named.Quantity is Quantity quantity && !FileChoice.Holds(files, quantity);

        static (bool IsStray, bool IsNotMeant, int FewColumns) Unlikeliness(PopulationCandidate candidate) =>
            (candidate.MayBeStray, !candidate.IsMeantAsData, -(candidate.Failure!.RecognisedColumns ?? int.MaxValue));
    }
}
