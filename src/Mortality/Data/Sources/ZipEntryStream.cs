using System.IO.Compression;

namespace Mortality.Data;

/// <summary>
/// Unpacks an entry and checks it against its CRC-32. The runtime does not, and a damaged digit is still a digit.
/// </summary>
internal static class ZipEntryStream
{
    private const uint Polynomial = 0xEDB88320;

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(RemainderOf)];

    public static Stream Open(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
            throw new InvalidDataException();

        Stream unpacked = entry.Open();
        uint crc = uint.MaxValue;
        return new CursorStream(Read, unpacked);

        int Read(long position, Span<byte> buffer)
        {
            int count = unpacked.Read(buffer);
            crc = Continued(crc, buffer[..count]);

            bool hasEnded = position + count >= entry.Length || (count == 0 && !buffer.IsEmpty);
            if (hasEnded && ~crc != entry.Crc32)
                throw new InvalidDataException();
            return count;
        }
    }

    private static uint Continued(uint crc, ReadOnlySpan<byte> bytes)
    {
        foreach (byte value in bytes)
            crc = Remainders[(byte)crc ^ value] ^ (crc >> 8);
        return crc;
    }

    private static uint RemainderOf(int value)
    {
        uint remainder = (uint)value;
        for (int bit = 0; bit < 8; bit++)
            remainder = (remainder >> 1) ^ ((remainder & 1) * Polynomial);
        return remainder;
    }
}
