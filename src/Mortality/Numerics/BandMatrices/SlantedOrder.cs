namespace Mortality.Numerics;

/// <summary>
/// The unknowns of a grid, taken along its slanting lines from one corner to the other, in place of line after line.
/// </summary>
/// <remarks>
/// Each unknown is coupled to so many neighbours along either axis, and those lie as many slants away. The band is
/// hardly wider than before, and narrows to nothing at the corners: on a square grid that halves the work of a
/// factorisation. Counted from the last, the order is the same.
/// </remarks>
internal sealed class SlantedOrder
{
    // On a smaller or a longer grid, the gain is lost in the reordering.
    private const int ShortestLine = 20;
    private const int MostLinesPerLength = 4;

    private readonly int[] _places;
    private readonly int[] _unknowns;
    private readonly int[] _lastRows;

    /// <param name="reach">How many neighbours on each side an unknown is coupled to.</param>
    public SlantedOrder(int lines, int lineLength, int reach)
    {
        Lines = lines;
        LineLength = lineLength;
        _unknowns = BySlants();
        _places = new int[_unknowns.Length];
        for (int place = 0; place < _unknowns.Length; place++)
            _places[_unknowns[place]] = place;

        _lastRows = new int[_unknowns.Length];
        for (int column = 0; column < _lastRows.Length; column++)
        {
            int ofEarlier = column == 0 ? 0 : _lastRows[column - 1];
            _lastRows[column] = Math.Max(ofEarlier, FarthestNeighbour(_unknowns[column], reach));
            Bandwidth = Math.Max(Bandwidth, _lastRows[column] - column);
        }
    }

    public int Lines { get; }

    public int LineLength { get; }

    /// <summary>At the widest.</summary>
    public int Bandwidth { get; }

    public static bool PaysFor(int lines, int lineLength) =>
        Math.Min(lines, lineLength) >= ShortestLine && lines <= MostLinesPerLength * lineLength;

    /// <param name="unknown">Counted line after line.</param>
    public int PlaceOf(int unknown) => _places[unknown];

    public int UnknownAt(int place) => _unknowns[place];

    /// <summary>The last row in which a column of the matrix, or of its factor, has anything but 0.</summary>
    public int LastRowOf(int column) => _lastRows[Math.Min(column, _lastRows.Length - 1)];

    /// <summary>Likewise the first column of a row, which is the same as seen from the other end.</summary>
    public int FirstColumnOf(int row)
    {
        int last = _lastRows.Length - 1;
        return last - _lastRows[Math.Max(0, last - row)];
    }

    private int[] BySlants()
    {
        var unknowns = new int[Lines * LineLength];
        int place = 0;
        for (int slant = 0; slant < Lines + LineLength - 1; slant++)
        {
            int firstLine = Math.Max(0, slant - LineLength + 1);
            for (int line = firstLine; line <= Math.Min(slant, Lines - 1); line++)
                unknowns[place++] = line * LineLength + slant - line;
        }

        return unknowns;
    }

    private int FarthestNeighbour(int unknown, int reach)
    {
        (int line, int inLine) = Math.DivRem(unknown, LineLength);
        int along = Math.Min(reach, LineLength - 1 - inLine);
        int across = Math.Min(reach, Lines - 1 - line);
        return Math.Max(_places[unknown + along], _places[unknown + across * LineLength]);
    }
}
