import { constants, crc32, inflateRawSync } from "node:zlib";
import AdmZip from "adm-zip";

const STORED = 0;

export interface ZipEntry {
  name: string;
  /** As stated. `unpack` fails rather than exceed it. */
  size: number;
  /** With `most`, only what that many packed bytes give, which no checksum covers. */
  unpack: (most?: number) => Buffer;
}

/** Not the library's `getData`, which cannot stop early and holds each part twice over. */
function unpack(entry: AdmZip.IZipEntry, most = Infinity): Buffer {
  const { method, size, crc } = entry.header;
  const packed = entry.getCompressedData();
  const isWhole = most >= packed.length;
  const start = packed.subarray(0, most);
  const data =
    method === STORED
      ? start
      : inflateRawSync(start, {
          // One chunk with room to spare, so that nothing is copied.
          maxOutputLength: size + 1,
          chunkSize: size + 64,
          finishFlush: isWhole ? constants.Z_FINISH : constants.Z_SYNC_FLUSH,
        });
  if (isWhole && (data.length !== size || crc32(data) !== crc))
    throw new RangeError("A part fails its checksum.");
  return data;
}

/** A damaged archive throws, here or when its damaged part is unpacked. */
export function listZip(bytes: Uint8Array): ZipEntry[] {
  const zip = new AdmZip(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  return zip.getEntries().map((entry) => ({
    name: entry.entryName,
    size: entry.header.size,
    unpack: (most) => unpack(entry, most),
  }));
}
