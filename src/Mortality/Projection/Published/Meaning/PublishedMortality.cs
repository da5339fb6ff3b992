namespace Mortality.Projection;

/// <summary>Makes the life tables of a published table, once it has checked that the values are deaths.</summary>
internal static class PublishedMortality
{
    public static MortalityBasis BasisOf(PublishedTable table, LifeTableOptions? options)
    {
        PartChoice parts = MortalityIn(table);
        TableOrigin origin = OriginOf(table, parts, options);
        if (parts.Select.Length > 0)
        {
            var rates = new SelectRates(table, parts, origin);
            return new TableBasis(rates.UltimateTable(), rates.SelectTableIfAny);
        }

        PublishedPart part = parts.Main!;
        if (part.HasYearsAcross)
            return new PublishedYears(table, part, origin).ForChosenYear();
        if (!part.HasOneAxis)
            throw PublishedMessages.NotByAge(table, part);

        var column = PublishedColumn.Of(table, age => part[age]);
        bool areSurvivors = table.Title.Kind == TableContent.Survivors;
        return areSurvivors ? column.AsSurvivors(origin) : column.AsProbabilities(origin);
    }

    public static LifeTable SelectTable(PublishedTable table, int selectedAt, LifeTableOptions? options)
    {
        PartChoice parts = MortalityIn(table);
        if (parts.Select.Length == 0)
            return table.ToLifeTable(options).From(selectedAt).WithNote(PublishedMessages.NoSelectRates(table));

        return new SelectRates(table, parts, OriginOf(table, parts, options)).SelectTable(selectedAt);
    }

    private static PartChoice MortalityIn(PublishedTable table)
    {
        if (table.Title.Kind is not (TableContent.DeathProbabilities or TableContent.Survivors))
            throw PublishedMessages.OtherContent(table, wanted: "a table of mortality");
        return PartChoice.In(table);
    }

    private static TableOrigin OriginOf(PublishedTable table, PartChoice parts, LifeTableOptions? options)
    {
        bool isOneOfSeveral = parts.Select.Length == 0 && table.Parts.Count > 1;
        string name = isOneOfSeveral ? Invariant($"{table.Name}, part {parts.Main!.Number}") : table.Name;

        Sex? stated = parts.SexIn(table);
        TableOrigin origin = SuppliedTables.Origin(name, options, table.Notes);
        if (stated is Sex own and not Sex.Total && table.Options.Sex is Sex wanted && wanted != own)
            origin = origin.With(PublishedMessages.OtherSex(table, own, wanted));
        return origin with { Sex = options?.Sex ?? stated ?? Sex.Total, Source = table.Source };
    }
}
