import { constants, inflateRawSync } from "node:zlib";

const END_OF_DIRECTORY = "PK\x05\x06";
const ZIP64_END_OF_DIRECTORY = "PK\x06\x06";
const DIRECTORY_ENTRY = 0x02014b50;
/** In a field of 32 bits, this says that the value is in the Zip64 extra field. */
const IN_ZIP64 = 0xffffffff;
const STORED = 0;

export interface ZipEntry {
  name: string;
  /** As stated. `unpack` fails rather than exceed it. */
  size: number;
  /** With `most`, only what that many packed bytes give. */
  unpack: (most?: number) => Buffer;
}

function directoryOffset(zip: Buffer): number {
  const end = zip.lastIndexOf(END_OF_DIRECTORY, undefined, "latin1");
  const offset = zip.readUInt32LE(end < 0 ? end : end + 16);
  if (offset !== IN_ZIP64) return offset;
  return Number(zip.readBigUInt64LE(zip.lastIndexOf(ZIP64_END_OF_DIRECTORY, end, "latin1") + 48));
}

function withZip64(fields: number[], extra: Buffer): number[] {
  if (!fields.includes(IN_ZIP64)) return fields;
  let at = 0;
  while (extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  return fields.map((field) =>
    field === IN_ZIP64 ? Number(extra.readBigUInt64LE((at += 8))) : field,
  );
}

/**
 * An archive's central directory (PKWARE's APPNOTE, 4.3). Node's own zlib unpacks the entries, at
 * several times the speed of a library in JavaScript. A damaged archive throws.
 */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  const zip = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const entries: ZipEntry[] = [];
  for (let at = directoryOffset(zip); zip.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const method = zip.readUInt16LE(at + 10);
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const [size, packedSize, offset] = withZip64(
      [24, 20, 42].map((field) => zip.readUInt32LE(at + field)),
      zip.subarray(nameEnd, extraEnd),
    );
    const unpack = (most = Infinity): Buffer => {
      const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
      if (method === STORED) return zip.subarray(start, start + Math.min(size, most));
      // One chunk with room to spare, so that nothing is copied.
      const options = {
        maxOutputLength: size + 1,
        chunkSize: size + 64,
        finishFlush: most < packedSize ? constants.Z_SYNC_FLUSH : constants.Z_FINISH,
      };
      return inflateRawSync(zip.subarray(start, start + Math.min(packedSize, most)), options);
    };
    entries.push({ name: zip.toString("utf8", at + 46, nameEnd), size, unpack });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}
