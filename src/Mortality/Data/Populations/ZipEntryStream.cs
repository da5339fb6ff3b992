using System.IO.Compression;

namespace Mortality.Data;

/// <summary>
/// Unpacks an entry and checks it against its CRC-32. The runtime does not, and a damaged digit is still a digit.
/// </summary>
internal static class ZipEntryStream
{
    private static readonly uint[] Table =
    [
        .. Enumerable
            .Range(0, 256)
            .Select(index =>
                Enumerable.Range(0, 8).Aggregate((uint)index, (crc, _) => (crc >> 1) ^ ((crc & 1) * 0xEDB88320))
            ),
    ];

    public static Stream Open(ZipArchiveEntry entry)
    {
        Stream unpacked = entry.IsEncrypted ? throw new InvalidDataException() : entry.Open();
        uint crc = uint.MaxValue;
        return new CursorStream(Read, unpacked);

        int Read(long position, Span<byte> buffer)
        {
            int count = unpacked.Read(buffer);
            uint running = crc;
            foreach (byte value in buffer[..count])
                running = Table[(byte)running ^ value] ^ (running >> 8);
            crc = running;
            bool hasEnded = position + count >= entry.Length || (count == 0 && !buffer.IsEmpty);
            return hasEnded && ~crc != entry.Crc32 ? throw new InvalidDataException() : count;
        }
    }
}
