// A ZIP archive's directory has a CRC-32 for each part (PKWARE's APPNOTE, 4.3.12), which the library does not test.
// A damaged part may still unpack, to other numbers.

const [ENTRY, END, LARGE_END_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];

/** The stated checksums in the order of the directory, which must have been read without an error. */
export function statedChecksums(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  let end = bytes.length - 22;
  while (long(end) !== END) end--;
  const isLarge = end >= 20 && long(end - 20) === LARGE_END_LOCATOR;
  const checksums: number[] = [];
  let at = long(isLarge ? long(end - 12) + 48 : end + 16);
  for (; at < end && long(at) === ENTRY; at += 46 + short(at + 28) + short(at + 30) + short(at + 32))
    checksums.push(long(at + 16));
  return checksums;
}

const REMAINDERS = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

export function checksumOf(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++) crc = (crc >>> 8) ^ REMAINDERS[(crc ^ bytes[index]) & 0xff];
  return ~crc >>> 0;
}
