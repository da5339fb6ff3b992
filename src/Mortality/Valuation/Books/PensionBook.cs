using System.Data.Common;
using Mortality.Data;
using Mortality.Projection;

namespace Mortality.Valuation;

/// <summary>Members with their pensions, and those of their spouses, ready to be valued on any mortality.</summary>
/// <remarks>Payments are yearly in advance. All lives are independent, given their life tables.</remarks>
public sealed class PensionBook
{
    internal PensionBook(MemberList members, IEnumerable<Note> notes)
    {
        List = members;
        Entitlements = new Entitlements(members.Members);
        Faults = [.. members.Faults.Select(fault => fault.Finding)];
        Notes = [.. notes, .. members.Notes()];
    }

    /// <summary>The sound members, in the order in which they were given.</summary>
    public IReadOnlyList<Member> Members => List.Members;

    /// <summary>Where each member that was left out stands, and what is wrong with it.</summary>
    public IReadOnlyList<string> Faults { get; }

    /// <summary>What was assumed or left out in reading it.</summary>
    public IReadOnlyList<Note> Notes { get; }

    internal MemberList List { get; }

    internal Entitlements Entitlements { get; }

    /// <summary>
    /// Loads a text or a workbook of <c>id,sex,born,annual_amount,start_age</c>, with <c>spouse_born,spouse_percent</c>
    /// and <c>spouse_sex</c> where there are spouses.
    /// </summary>
    public static PensionBook Load(
        string path,
        BookOptions? options = null,
        CancellationToken cancellationToken = default
    ) => BookFile.Read(ByteSource.OfFile(path), options ?? new BookOptions(), cancellationToken);

    /// <summary>Reads such a table from a stream, which is left open.</summary>
    public static PensionBook Read(
        Stream stream,
        BookOptions? options = null,
        CancellationToken cancellationToken = default
    ) => BookFile.Read(ByteSource.Of(stream), options ?? new BookOptions(), cancellationToken);

    /// <summary>Reads such a table from text.</summary>
    public static PensionBook Read(
        TextReader reader,
        BookOptions? options = null,
        CancellationToken cancellationToken = default
    ) => BookFile.Read(ByteSource.Of(reader), options ?? new BookOptions(), cancellationToken);

    /// <summary>Reads such a table from the result of a query. The reader is left open.</summary>
    public static PensionBook Read(
        DbDataReader reader,
        BookOptions? options = null,
        CancellationToken cancellationToken = default
    ) => BookFile.Read(DatabaseCells.ReadWhole(reader), options ?? new BookOptions(), cancellationToken);

    /// <summary>A book of your own members.</summary>
    public static PensionBook FromMembers(IEnumerable<Member> members, BookOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(members);

        var list = new MemberList(source: null, options?.Faulty ?? FaultyRecords.Refuse);
        foreach ((int index, Member member) in members.Index())
        {
            if (list.Add(member, line: index + 1) is MortalityException fault)
                throw new ArgumentException(fault.Message, nameof(members));
        }

        if (list.Members.Count == 0)
            throw new ArgumentException("A book needs at least one sound member.", nameof(members));
        return new PensionBook(list, notes: []);
    }

    /// <summary>The best estimate: each member's value, the total, the expected cash flows and the duration.</summary>
    /// <param name="male">A life table, a table with a scale, a projection or a scenario.</param>
    public BookValuation Value(MortalityBasis male, MortalityBasis female, BookValuationOptions options) =>
        new(this, Guard.NotNull(male), Guard.NotNull(female), Guard.NotNull(options));

    /// <summary>
    /// The distribution of the total over the joint paths of men and women. Its 99.5% quantile less the best estimate
    /// is the capital for the longevity trend.
    /// </summary>
    public PathDistribution Distribution(
        JointPaths paths,
        BookValuationOptions options,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    ) => Distribution(paths, options, LifeTableOptions.Default, progress, cancellationToken);

    /// <summary>The same, with a choice of how each path's life tables are made.</summary>
    public PathDistribution Distribution(
        JointPaths paths,
        BookValuationOptions options,
        LifeTableOptions tables,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var simulation = new BookOnPaths(this, Guard.NotNull(paths), Guard.NotNull(options), Guard.NotNull(tables));
        return simulation.Distribution(progress, cancellationToken);
    }

    /// <summary>The same, where the members do not die just as the population does.</summary>
    /// <param name="basisOn">
    /// Gives the mortality of one sex from its scenario, such as your own table with the scenario's improvement. It is
    /// called for each path, on several threads at once, which is far slower than the other forms.
    /// </param>
    public PathDistribution Distribution(
        JointPaths paths,
        BookValuationOptions options,
        Func<Scenario, Sex, MortalityBasis> basisOn,
        IProgress<double>? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        var simulation = new BookOnPaths(this, Guard.NotNull(paths), Guard.NotNull(options), Guard.NotNull(basisOn));
        return simulation.Distribution(progress, cancellationToken);
    }

    /// <summary>The numbers of members and of spouses, and the yearly amount.</summary>
    public override string ToString()
    {
        int spouses = Members.Count(member => member.SpouseCohort is not null);
        double amount = Members.Sum(member => member.AnnualAmount);
        return Summary(
            Invariant($"Book of {Counted(Members.Count, "member")}, {spouses:N0} with a spouse: {amount:N0} a year"),
            Notes
        );
    }
}
