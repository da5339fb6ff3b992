using Mortality.Numerics;

namespace Mortality.Projection;

/// <summary>What a life table carries besides its numbers.</summary>
/// <param name="Year">
/// Follows the name, if given. Joining them is put off, because simulations make tables by the million.
/// </param>
internal readonly record struct TableOrigin(
    string Name,
    int? Year,
    DeathAssumption Assumption,
    Sex Sex,
    IReadOnlyList<Note> Notes
)
{
    public TableOrigin With(Note note) => this with { Notes = [.. Notes, note] };
}

/// <summary>Makes a table from rates or from years of age, and settles how it ends.</summary>
internal static class TableBuilder
{
    private const string Remedy = "Close the table with Closure.Kannisto, or end it at an age.";
    private const int OldestPlausibleAge = 130;

    /// <summary>Takes the array of rates itself. They must be finite and at least 0.</summary>
    public static LifeTable FromRates(int firstAge, double[] rates, bool lastIsOpen, TableOrigin origin)
    {
        YearOfAge[]? years = null;
        if (origin.Assumption == DeathAssumption.UniformDeaths)
        {
            years = UniformYears(firstAge, rates, origin.Sex);
            if (years.Length < rates.Length)
            {
                (rates, lastIsOpen) = (rates[..years.Length], true);
                origin = origin.With(EndedEarly(firstAge + years.Length - 1, rates[^1]));
            }
        }

        int lastAge = firstAge + rates.Length - 1;
        if (!lastIsOpen || lastAge + 1 / rates[^1] > OldestPlausibleAge)
            origin = origin.With(DoubtAboutLastAge(lastAge, rates[^1], lastIsOpen));
        double[] survivals = years is null ? new double[rates.Length] : Array.ConvertAll(years, year => year.Survival);
        if (years is null)
            ShortExp.Compute(rates, -1, survivals);
        return new(firstAge, rates, survivals, years, origin);
    }

    /// <summary>
    /// Stops at the first year that nobody survives. If there is none, the last must be at a constant force, and is open.
    /// </summary>
    public static LifeTable FromYears(int firstAge, YearOfAge[] years, TableOrigin origin)
    {
        if (Array.FindIndex(years, year => year.Survival == 0 && !year.IsConstantForce) is >= 0 and int final)
            years = years[..(final + 1)];
        return new(
            firstAge,
            Array.ConvertAll(years, year => year.Rate),
            Array.ConvertAll(years, year => year.Survival),
            years,
            origin
        );
    }

    private static YearOfAge[] UniformYears(int firstAge, double[] rates, Sex sex)
    {
        var years = new YearOfAge[rates.Length];
        int last = 0;
        for (; last < rates.Length - 1; last++)
        {
            if (
                (years[last] = YearOfAge.OfRate(rates[last], firstAge + last, DeathAssumption.UniformDeaths, sex)).Death
                == 1
            )
            {
                break;
            }
        }

        years[last] = YearOfAge.ConstantForce(rates[last]);
        return last == rates.Length - 1 ? years : years[..(last + 1)];
    }

    private static Note EndedEarly(int age, double rate) =>
        new(
            NoteKind.TableEnd,
            Invariant(
                $"At age {age} the rate is {rate:G4}, which uniform deaths cannot give, so that is the open last age. "
                    + $"Closure.Kannisto keeps rates below 1."
            )
        );

    private static Note DoubtAboutLastAge(int age, double rate, bool isOpenGroup)
    {
        if (!(rate > 1e-300))
        {
            throw new MortalityException(
                Invariant(
                    $"The rate at the last age, {age}, is 0, so life expectancy would be infinite. "
                        + $"Drop or pool that age, or close the table with Closure.Kannisto."
                )
            );
        }

        string rest = Invariant(
            $"at its rate of only {rate:G3}, those who reach it would live {1 / rate:G3} years more"
        );
        if (isOpenGroup)
            return new(NoteKind.ImplausibleRates, Invariant($"The last age, {age}, is open, and {rest}. {Remedy}"));
        string harm = age + 1 / rate > OldestPlausibleAge ? ": " + rest : "";
        return new(
            NoteKind.TableEnd,
            Invariant(
                $"The last age, {age}, is not an open group but is treated as one, which overstates life "
                    + $"expectancy{harm}. {Remedy}"
            )
        );
    }
}
