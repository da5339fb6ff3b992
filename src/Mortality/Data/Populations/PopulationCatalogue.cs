namespace Mortality.Data;

/// <summary>
/// Finds the countries of a source, and the files of one of them. A file whose path names another country is never
/// opened.
/// </summary>
internal sealed class PopulationCatalogue(SourceFiles source, TableOptions options)
{
    private readonly List<Candidate> _candidates = [.. source.Files.Select(file => new Candidate(file, options))];

    public List<string> Countries() =>
        [
            .. _candidates
                .SelectMany(candidate => candidate.Countries)
                .Distinct(StringComparer.OrdinalIgnoreCase)
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>
    /// The country, where anything names one, and its files: exposures, with deaths or rates or both.
    /// </summary>
    public (string? Country, List<PopulationFile> Files) Choose(string? wanted)
    {
        Sex sex = options.Sex ?? Sex.Total;

        // Listing the countries of a bulk table means reading it, which a choice that is given makes needless.
        bool isKnown =
            wanted is not null
            && _candidates.Exists(candidate => candidate.NamedCountry is null && candidate.HasCountryColumn);
        string? country = isKnown ? HmdCountries.KeyOf(wanted!) : Settle(wanted);
        bool isAlone = wanted is null || (!isKnown && Countries().Count <= 1);
        List<Candidate> own = _candidates.FindAll(candidate =>
            candidate.NamedCountry is { } named
                ? HmdCountries.AreSame(named, country)
                : isAlone || candidate.HasCountryColumn
        );

        // A file that was meant to be data must be readable. Any other, such as a read-me, is passed over.
        if (
            own.Find(candidate =>
                candidate.Failure is not null
                && (source.AreGiven || candidate.Named is { IsHmd: true, Objection: null })
                && !candidate.IsOtherKind
            ) is
            { } broken
        )
        {
            throw broken.Failure!;
        }

        List<PopulationFile> files = [.. own.Select(candidate => candidate.File).OfType<PopulationFile>()];
        if (Suffice(files.FindAll(file => file.IsHmd)))
            files.RemoveAll(file => !file.IsHmd);
        if (
            files.Exists(file => file.NamedSex is not null)
            && (sex != Sex.Total || Suffice(files.FindAll(file => file.NamedSex is null or Sex.Total)))
        )
        {
            files =
                files.FindAll(file => file.NamedSex is null || file.NamedSex == sex) is var fitting && Suffice(fitting)
                    ? fitting
                    : files;
        }

        return Suffice(files) ? (country, files) : throw Lacking(own, files);
    }

    private static bool Holds(List<PopulationFile> files, Quantity quantity) =>
        files.Exists(file => file.Quantities.Contains(quantity));

    private static bool Suffice(List<PopulationFile> files) =>
        Holds(files, Quantity.Exposures) && (Holds(files, Quantity.Deaths) || Holds(files, Quantity.Rates));

    private string? Settle(string? wanted)
    {
        List<string> countries = Countries();
        string listed = string.Join(", ", countries);
        if (wanted is not null)
        {
            return countries.Count == 0
                ? null
                : countries.Find(country => HmdCountries.AreSame(country, wanted))
                    ?? throw new DataFileException(
                        source.Name,
                        null,
                        Invariant($"it holds no data for {TableLayout.Quoted(wanted)}. Choose among {listed}.")
                    );
        }

        if (countries.Count <= 1)
            return countries.FirstOrDefault();

        // Files that lie together, under names that give no country, were meant to be of one.
        List<Candidate> titled = _candidates.FindAll(candidate =>
            candidate.Named.Country is null && candidate.File?.Title.Country is not null
        );
        List<List<PopulationFile>> groups =
        [
            .. titled
                .GroupBy(candidate => candidate.NamedCountry, candidate => candidate.File!)
                .Select(group => group.ToList())
                .OrderBy(group => group.Count),
        ];
        if (groups is [[var odd, ..] fewest, .., [var usual, ..]] && !Suffice(fewest))
        {
            throw new DataFileException(
                odd.Name,
                null,
                Invariant(
                    $"this is of {odd.Title.Country}, but {usual.Name} is of {usual.Title.Country}. "
                        + $"Download all the files for one country."
                )
            );
        }

        throw new DataFileException(
            source.Name,
            null,
            new Diagnosis($"it holds several countries: {listed}.", Remedy.ChooseCountry)
        );
    }

    private DataFileException Lacking(List<Candidate> own, List<PopulationFile> files)
    {
        IEnumerable<DataFileException> failures = own.Select(candidate => candidate.Failure)
            .OfType<DataFileException>();

        // The likeliest cause is a file that should have held what is lacking.
        if (failures.Concat(source.Unusable).FirstOrDefault(IsOfLackingQuantity) is DataFileException cause)
            return cause;
        if (files.Count == 0)
            return source.Unusable.Concat(failures).FirstOrDefault() ?? SourceErrors.NoPopulationData(source);

        Quantity lacking = Holds(files, Quantity.Exposures) ? Quantity.Deaths : Quantity.Exposures;
        return SourceErrors.LacksQuantity(source, lacking, files, failures.Concat(source.Unusable).FirstOrDefault());

        bool IsOfLackingQuantity(DataFileException failure) =>
            FileIdentity.FromPath(failure.FileName).Quantity is Quantity quantity && !Holds(files, quantity);
    }

    private sealed class Candidate
    {
        private readonly Lazy<(PopulationFile? File, DataFileException? Failure)> _opened;

        public Candidate(SourceFile file, TableOptions options)
        {
            Named = FileIdentity.FromPath(file.Path);
            _opened = new(() =>
            {
                try
                {
                    return (new(file, options), null);
                }
                catch (DataFileException error) when (!file.Text.Budget.IsSpent)
                {
                    return (null, error);
                }
            });
        }

        public FileIdentity Named { get; }

        public PopulationFile? File => _opened.Value.File;

        public DataFileException? Failure => _opened.Value.Failure;

        /// <summary>
        /// Whether its name shows it to be another of HMD's files, which a whole download is full of.
        /// </summary>
        public bool IsOtherKind => Named.Objection is not null;

        public bool HasCountryColumn => File?.Table.Header.Has(TableColumn.Country) == true;

        /// <summary>By HMD's naming, or else by its title, or else by any other hint in its path.</summary>
        public string? NamedCountry =>
            Named is { IsHmd: true, Country: { } code } ? code
            : File?.Title.Country is { } titled ? HmdCountries.KeyOf(titled)
            : HasCountryColumn ? null
            : Named.Country;

        public IEnumerable<string> Countries =>
            field ??=
                Named is { IsHmd: true, Country: { } code } ? [code]
                : File is null ? []
                : NamedCountry is { } country ? [country]
                : [.. File.ListedCountries().Select(HmdCountries.KeyOf)];
    }
}
