using Mortality.Data;
using static Mortality.Data.TableColumn;

namespace Mortality.Projection;

/// <summary>Reads a life table of m, q or l by age, with whatever further columns say how it was made.</summary>
internal sealed class LifeTableFile
{
    // Up to this age, a real open group has about 1.5 times the rate of the age before it, or more. A single age has
    // about 1.1 times.
    private const int OldestDistinctGroup = 90;
    private const double LeastStepToGroup = 1.25;

    private static readonly TableKind Kind = new("age, and mx, qx or lx", header =>
        header.HasAny(Age, X) && header.HasAny(Rate, DeathProbability, Survivors)
    );

    private readonly TableReader _table;
    private readonly TableColumn _given;
    private readonly int _age,
        _value;
    private readonly SexFilter _sexes;
    private readonly LabelledRows _rows;
    private DeathAssumption? _assumption;

    private LifeTableFile(TableReader table, int age)
    {
        // A column that the caller names outranks those that are merely recognised.
        TableColumn[] ranked = [Rate, DeathProbability, Survivors];
        _given = ranked
            .Where(table.Layout.Options.Columns.ContainsKey)
            .Concat(ranked.Where(table.Layout.Header.Has))
            .First();
        (_table, _age, _value, _rows) = (table, age, table.Use(_given), new(table.Name, "age", null));
        _sexes = new(table, _value);
    }

    public static LifeTable Read(TextSource source, LifeTableOptions? options, TableOptions? tableOptions)
    {
        var layout = TableLayout.Find(source, Kind, tableOptions);
        int age = TableReader.Find(layout, Age, X);
        using var table = new TableReader(layout, age);
        var file = new LifeTableFile(table, age);
        file.ReadRows();
        return file.Build(options);
    }

    /// <summary>A table of ages 55-79 is saved with its last age open, since it treats it so.</summary>
    private static bool LooksCutOff(int firstAge, double[] rates)
    {
        int lastAge = firstAge + rates.Length - 1;
        return lastAge <= OldestDistinctGroup && rates.Length > 1 && rates[^1] < LeastStepToGroup * rates[^2];
    }

    // The second value of a row is 1 where its age is said to be open, 0 where it is said not to be, and otherwise
    // missing.
    private void ReadRows()
    {
        int open = TableReader.Find(_table.Layout, OpenAge),
            assumption = TableReader.Find(_table.Layout, Assumption);
        while (_table.Next())
        {
            if (!_sexes.KeepsRow())
                continue;
            _assumption =
                assumption < 0
                    ? null
                    : ColumnNames.Plain(_table.Text(assumption)) switch
                    {
                        "constantforce" => DeathAssumption.ConstantForce,
                        "uniform" or "uniformdeaths" => DeathAssumption.UniformDeaths,
                        _ => throw _table.Error(
                            Invariant(
                                $"{_table.Describe(assumption)}, but must be constant-force or uniform. "
                                    + $"Correct it, or remove the column."
                            )
                        ),
                    };

            Label age = _table.Label(_age);
            if (age.Value is < 0 or > MortalityData.MaxAge)
            {
                throw _table.Error(
                    Invariant($"ages run from 0 to {MortalityData.MaxAge}, but {_table.Describe(_age)}.")
                );
            }

            _rows.Add(
                _table.Line,
                age.Value,
                0,
                _table.Number(_value, isSmall: _given != Survivors),
                age.Sign == '+' ? 1
                    : open < 0 ? double.NaN
                    : _table.Flag(open) ? 1
                    : 0
            );
        }

        if (_rows.Count == 0)
            throw new DataFileException(_table.Name, _table.Layout.Line, _sexes.NoRows);
    }

    private LifeTable Build(LifeTableOptions? options)
    {
        (double[] values, double[] open, int[] lines) = _rows.ToGrid();
        _rows.RefuseGroups(lines);
        int firstAge = _rows.Shape.X.Labels.First;
        Func<double[], int, string?> problemAt = _given switch
        {
            Rate => SuppliedValues.RateProblem,
            Survivors => SuppliedValues.SurvivorsProblem,
            _ => SuppliedValues.ProbabilityProblem,
        };
        for (int i = 0; i < values.Length; i++)
        {
            if (lines[i] == 0)
            {
                throw new DataFileException(
                    _table.Name,
                    lines[i - 1],
                    Invariant($"there is no row for age {firstAge + i}. A life table needs every age: add it.")
                );
            }

            if (problemAt(values, i) is { } problem)
            {
                throw new DataFileException(
                    _table.Name,
                    lines[i],
                    Invariant(
                        $"{problem}, but at age {firstAge + i} it is "
                            + $"{(double.IsNaN(values[i]) ? "missing" : Invariant($"{values[i]}"))}."
                    )
                );
            }
        }

        TableOrigin origin = SuppliedTables.Origin(
            Path.GetFileNameWithoutExtension(_table.Name),
            options,
            [.. SimulatedNote.IfStated(_table.Layout.Title), .. _table.Notes, .. _sexes.Notes]
        );
        if (_given == Survivors && _table.Layout.Header.Names[_value] == "Lx")
        {
            origin = origin.With(
                new(
                    NoteKind.InputAssumed,
                    Invariant($"The column Lx of {_table.Name} is read as the survivors l, not as the years lived L.")
                )
            );
        }

        if (_assumption != origin.Assumption && _assumption is not null && origin.Assumption != default)
        {
            origin = origin.With(
                new(
                    NoteKind.InputAssumed,
                    Invariant($"{_table.Name} says that it was made at a constant force, and is read so.")
                )
            );
        }

        if (_given == Rate && open[^1] == 1 && LooksCutOff(firstAge, values))
            origin = origin.With(LifeTableNotes.OpenAgeLooksSingle(_table.Name, age: firstAge + values.Length - 1));

        origin = origin with
        {
            Assumption = _assumption ?? origin.Assumption,
            Sex = options?.Sex ?? _sexes.Found ?? _table.Layout.Options.Sex ?? default,
        };
        return _given switch
        {
            Survivors => SuppliedTables.FromSurvivors(firstAge, values, origin),
            DeathProbability => SuppliedTables.FromProbabilities(firstAge, values, origin),
            _ when open[^1] == 0 && values[^1] == YearOfAge.Final.Rate => TableBuilder.FromYears(
                firstAge,
                [
                    .. values
                        .SkipLast(1)
                        .Select((rate, i) => YearOfAge.OfRate(rate, firstAge + i, origin.Assumption, origin.Sex)),
                    YearOfAge.Final,
                ],
                origin
            ),
            _ => TableBuilder.FromRates(firstAge, values, open[^1] == 1, origin),
        };
    }
}
