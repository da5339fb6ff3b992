using Mortality.Data;
using static Mortality.Data.TableColumn;

namespace Mortality.Projection;

/// <summary>Reads a life table of m, q or l by age, with whatever further columns say how it was made.</summary>
internal sealed class LifeTableFile : IDisposable
{
    private static readonly TableKind Kind = new("age, and mx, qx or lx", header =>
        header.HasAny(Age, X) && header.HasAny(Rate, DeathProbability, Survivors)
    );

    private readonly TableReader _table;
    private readonly TableColumn _given;
    private readonly int _age;
    private readonly LabelledRows _rows;
    private DeathAssumption? _assumption;
    private Sex? _sex;

    private LifeTableFile(TableLayout layout)
    {
        // A column that the caller names outranks those that are merely recognised.
        TableColumn[] ranked = [Rate, DeathProbability, Survivors];
        _given = ranked.Where(layout.Options.Columns.ContainsKey).Concat(ranked.Where(layout.Header.Has)).First();
        _age = TableReader.Find(layout, Age, X);
        (_table, _rows) = (new(layout, _age), new(layout.Form.Source.Name, "age", null));
    }

    public static LifeTable Read(TextSource source, LifeTableOptions? options, TableOptions? table)
    {
        using var file = new LifeTableFile(TableLayout.Find(source, Kind, table));
        file.ReadRows(options?.Sex);
        return file.Build(options);
    }

    public void Dispose() => _table.Dispose();

    // The second value of a row is 1 where its age is said to be open, 0 where it is said not to be, and otherwise missing.
    private void ReadRows(Sex? wanted)
    {
        int value = _table.Use(_given),
            open = TableReader.Find(_table.Layout, OpenAge);
        int sex = TableReader.Find(_table.Layout, TableColumn.Sex),
            assumption = TableReader.Find(_table.Layout, Assumption);
        while (_table.Next())
        {
            Sex? own = sex < 0 ? null : _table.SexIn(sex);
            if (own is not null && wanted is not null && own != wanted)
                continue;
            if (own is not null && (_sex ??= own) != own)
                throw _table.Error("the file holds the tables of several sexes. Choose one with LifeTableOptions.Sex.");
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
                throw _table.Error(Invariant($"ages run from 0 to {MortalityData.MaxAge}, but {_table.Describe(_age)}."));
            _rows.Add(
                _table.Line,
                age.Value,
                0,
                _table.Number(value, isSmall: _given != Survivors),
                age.Sign == '+' ? 1
                    : open < 0 ? double.NaN
                    : _table.Flag(open) ? 1
                    : 0
            );
        }

        if (_rows.Count == 0)
        {
            throw new DataFileException(
                _table.Name,
                _table.Layout.Line,
                Invariant(
                    $"there are no rows under the header{(sex < 0 || wanted is null ? "" : " for that sex")}. "
                        + $"Export the table again."
                )
            );
        }
    }

    private LifeTable Build(LifeTableOptions? options)
    {
        (double[] values, double[] open, int[] lines) = _rows.ToGrid();
        _rows.RefuseGroups(lines);
        int firstAge = _rows.Shape.X.Labels.First;
        Func<double[], int, string?> problemAt = _given switch
        {
            Rate => OwnTables.RateProblem,
            Survivors => OwnTables.SurvivorsProblem,
            _ => OwnTables.ProbabilityProblem,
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

        TableOrigin origin = OwnTables.Origin(
            Path.GetFileNameWithoutExtension(_table.Name),
            options,
            [.. SimulatedNote.IfStated(_table.Layout.Title), .. _table.Notes]
        );
        if (_given == Survivors && _table.Layout.Header.Names[_table.Use(Survivors)] == "Lx")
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
                new(NoteKind.InputAssumed, Invariant($"{_table.Name} says that it was made at a constant force, and is read so."))
            );
        }

        origin = origin with { Assumption = _assumption ?? origin.Assumption, Sex = _sex ?? origin.Sex };
        return _given switch
        {
            Survivors => OwnTables.FromSurvivors(firstAge, values, origin),
            DeathProbability => OwnTables.FromProbabilities(firstAge, values, origin),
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
