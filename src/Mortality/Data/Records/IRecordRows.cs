namespace Mortality.Data;

/// <summary>Reads the rows of a table as lives of one kind, and adds them to a tally.</summary>
internal interface IRecordRows
{
    /// <summary>The column without which duration counts from each life's entry.</summary>
    TableColumn StartOfDuration { get; }

    /// <summary>What had to be assumed about the ages and the dates. Ask after the last row.</summary>
    IEnumerable<Note> Notes { get; }

    /// <summary>Adds the table's current row, as a number of like lives, each with an amount.</summary>
    /// <returns>Null, or what is wrong with the life. A cell that cannot be read throws instead.</returns>
    Diagnosis? AddRow(double count, double amount);

    /// <inheritdoc cref="ILifeCounter{TLife}.Finish"/>
    void Finish() { }
}
