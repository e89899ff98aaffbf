/*
 * A backup is gzipped text. Its first line is the header, as JSON. Then, for each of the header's
 * tables and last for the job queue, come the rows in Postgres's COPY format and a closing line.
 * Gzip's own checksum shows whether the file is whole.
 */
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { BallastError } from "@/lib/errors";

export const FORMAT = "ballast-backup-1";
export const END_OF_ROWS = Buffer.from("\\.\n");

/** Makes the text of a value the same on every server. */
export const PORTABLE_OUTPUT = `
  SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL TimeZone = UTC;
  SET LOCAL extra_float_digits = 3; SET LOCAL client_encoding = UTF8; SET LOCAL statement_timeout = 0`;

const headerSchema = z.object({
  format: z.literal(FORMAT),
  createdAt: z.string(),
  secret: z.object({ fingerprint: z.string(), value: z.string().optional() }).optional(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), value: z.string() })),
});

export type Header = z.infer<typeof headerSchema>;
export type Table = Header["tables"][number];
export type BackedUpSecret = NonNullable<Header["secret"]>;

const NEWLINE = 0x0a;

function unreadable(file: string): BallastError {
  return new BallastError(
    "unreadable_file",
    `${file} is damaged, cut short or not a backup that this version of Ballast can read. Nothing was changed.`,
  );
}

/** Each line with its newline. Node's readline would also split at characters that COPY leaves bare. */
async function* readLines(file: string): AsyncGenerator<Buffer, void> {
  let pieces: Buffer[] = [];
  try {
    for await (const chunk of pipeline(createReadStream(file), createGunzip(), () => {})) {
      let start = 0;
      for (let end; (end = chunk.indexOf(NEWLINE, start) + 1) > 0; start = end) {
        yield Buffer.concat([...pieces, chunk.subarray(start, end)]);
        pieces = [];
      }
      pieces.push(chunk.subarray(start));
    }
  } catch (error) {
    throw error instanceof Object && "syscall" in error ? error : unreadable(file);
  }
}

export interface BackupReader {
  header: Header;
  /** The rows of the next table. */
  nextRows(): AsyncGenerator<Buffer>;
  close(): Promise<unknown>;
}

function parseHeader(file: string, line: Buffer | void): Header {
  try {
    return headerSchema.parse(JSON.parse(String(line)));
  } catch {
    throw unreadable(file);
  }
}

/** Reads the file to its end, so that damage is found before any data is touched. */
export async function verifyBackup(file: string): Promise<Header> {
  let header: Header | undefined;
  let sections = 0;
  for await (const line of readLines(file)) {
    header ??= parseHeader(file, line);
    if (line.equals(END_OF_ROWS)) sections += 1;
  }
  if (!header || sections !== header.tables.length + 1) throw unreadable(file);
  return header;
}

export async function openBackup(file: string): Promise<BackupReader> {
  const lines = readLines(file);
  return {
    header: parseHeader(file, (await lines.next()).value),
    async *nextRows() {
      for (;;) {
        const { value: line } = await lines.next();
        if (!line) throw unreadable(file);
        if (line.equals(END_OF_ROWS)) return;
        yield line;
      }
    },
    close: () => lines.return(),
  };
}
