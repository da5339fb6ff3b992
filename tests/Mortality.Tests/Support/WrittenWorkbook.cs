using System.IO.Compression;
using System.Xml.Linq;
using ExcelDataReader;

namespace Mortality.Tests;

/// <summary>A workbook that the library wrote, as another program sees it.</summary>
internal sealed class WrittenWorkbook
{
    private readonly byte[] _bytes;
    private readonly OrderedDictionary<string, List<object?[]>> _cells = [];
    private readonly Dictionary<string, List<string?[]>> _formats = [];

    public WrittenWorkbook(byte[] bytes)
    {
        _bytes = bytes;
        System.Text.Encoding.RegisterProvider(System.Text.CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(ToStream());
        do
        {
            _cells[reader.Name] = [];
            _formats[reader.Name] = [];
            while (reader.Read())
            {
                IEnumerable<int> columns = Enumerable.Range(0, reader.FieldCount);
                _cells[reader.Name].Add([.. columns.Select(reader.GetValue)]);
                _formats[reader.Name].Add([.. columns.Select(reader.GetNumberFormatString)]);
            }
        } while (reader.NextResult());
    }

    public IEnumerable<string> Tabs => _cells.Keys;

    /// <summary>The rows of a tab, with its headings first.</summary>
    public List<object?[]> this[string tab] => _cells[tab];

    public static WrittenWorkbook Of(params Sheet[] sheets)
    {
        using var stream = new MemoryStream();
        sheets.WriteXlsx(stream);
        return new WrittenWorkbook(stream.ToArray());
    }

    public MemoryStream ToStream() => new(_bytes);

    public List<string?[]> FormatsOf(string tab) => _formats[tab];

    /// <summary>The elements of one name in the XML of the first tab.</summary>
    public XElement[] Elements(string name)
    {
        using var archive = new ZipArchive(ToStream());
        using Stream part = archive.GetEntry("xl/worksheets/sheet1.xml")!.Open();
        return [.. XElement.Load(part).Descendants().Where(element => element.Name.LocalName == name)];
    }
}
