using Mortality.Data;

namespace Mortality.Valuation;

/// <summary>Gathers the sound members of a book with their lines, and the faults of those that are left out.</summary>
/// <param name="source">Null for the caller's own list, whose lines are its places, counted from 1.</param>
internal sealed class MemberList(CellSource? source, FaultyRecords faulty)
{
    private readonly List<Member> _members = [];
    private readonly List<int> _lines = [];
    private readonly List<Diagnosis> _faults = [];

    /// <summary>What charts and reports call the book.</summary>
    public string Name => source?.ShortName ?? "Members";

    public string Source => source?.Name ?? "the caller's list";

    public IReadOnlyList<Member> Members => field ??= _members.AsReadOnly();

    public IReadOnlyList<Diagnosis> Faults => _faults;

    /// <returns>Null, or the error to throw for a faulty member that may not be left out.</returns>
    public MortalityException? Add(Member member, int line)
    {
        if (MemberFaults.Of(member) is string problem)
        {
            Diagnosis fault = MemberFaults.Naming(member, problem);
            return TryLeaveOut(ErrorAt(line, fault)) ? null : ErrorAt(line, fault.Or(Remedy.LeaveOutFaulty));
        }

        _members.Add(member);
        _lines.Add(line);
        return null;
    }

    /// <summary>Keeps a member's fault, unless the options refuse faulty members.</summary>
    public bool TryLeaveOut(MortalityException fault)
    {
        if (faulty == FaultyRecords.Refuse)
            return false;
        if (_faults.Count == InputLimits.FaultyMembers)
            throw BookMessages.TooManyFaults(_faults[0]);

        _faults.Add(fault.Diagnosis);
        return true;
    }

    /// <summary>An error about one of the sound members, with its place.</summary>
    public MortalityException ErrorOn(int index, Diagnosis problem) =>
        ErrorAt(_lines[index], MemberFaults.Naming(_members[index], problem));

    public IEnumerable<Note> Notes()
    {
        if (_faults.Count > 0)
            yield return TallyNotes.RecordsLeftOut(_faults.Count, _faults.Count + _members.Count, _faults[0]);

        var ids = new HashSet<string>(_members.Count);
        int[] repeats = [.. Enumerable.Range(0, _members.Count).Where(index => !ids.Add(_members[index].Id))];
        if (repeats.Length == 0)
            yield break;

        IEnumerable<int> lines = repeats.Select(index => _lines[index]);
        yield return BookMessages.IdsRepeated(_members[repeats[0]].Id, Labelled(source?.LineNoun ?? "record", lines));
    }

    private MortalityException ErrorAt(int line, Diagnosis problem) =>
        source?.Error(line, problem) ?? new MortalityException(RecordFaults.InRecord(line, problem));
}
