// Parts of a large file that are quick to open. What a part has too many of, so has the whole.
import { MOST_PERIODS } from "@/lib/market/limits";
import { isArchive, openFile, type OpenFile } from "./open";
import type { Sheet } from "./sheet";
import type { Source } from "./source";
import { readWorkbook } from "./workbook";

const LINE_FEED = 10;
const START_BYTES = 256 * 1024;
const START_PACKED_BYTES = START_BYTES / 4;
const FIRST_COLUMNS = 3;
/** Of a line of text: room for a date and a few prices. */
const FIRST_BYTES = 48;
const CUT_CELL = /[,;\t]?[^,;\t]*$/;
/** Enough to meet every date of a long layout that is just over the limit. */
const SAMPLED_LINES = 2 * MOST_PERIODS;

const startOfText = (bytes: Uint8Array): Uint8Array =>
  bytes.subarray(0, bytes.lastIndexOf(LINE_FEED, START_BYTES) + 1);

/** The first rows, or nothing where the whole is as quick to open. */
export function openStart(source: Source, bytes: Uint8Array): OpenFile | undefined {
  if (bytes.length < 8 * START_BYTES) return undefined;
  if (isArchive(bytes)) return readWorkbook(source, bytes, { bytes: START_PACKED_BYTES });
  return openFile(source, startOfText(bytes));
}

/** The start, then lines at even steps, each cut to the whole cells within `mostBytes`. */
function systematicSample(bytes: Uint8Array, mostBytes = Infinity): Buffer {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = text.toString("latin1", 0, startOfText(bytes).length);
  const lines = [start];
  const step = Math.floor(text.length / SAMPLED_LINES);
  for (let at = start.length - 1; at < text.length; at += step) {
    const from = text.indexOf(LINE_FEED, at) + 1;
    const to = text.indexOf(LINE_FEED, from) + 1;
    if (from === 0 || to === 0) break;
    const line = text.toString("latin1", from, Math.min(to, from + mostBytes));
    lines.push(to - from > mostBytes ? line.replace(CUT_CELL, "\n") : line);
    // Or long lines would be searched, and taken, more than once.
    at = Math.max(at, to - 1 - step);
  }
  return Buffer.from(lines.join(""), "latin1");
}

/** A part that spans the file's dates, where its `start` suggests too many. Otherwise nothing. */
export function openDates(source: Source, bytes: Uint8Array, start: Sheet): OpenFile | undefined {
  const isText = !isArchive(bytes);
  const likelyRows = (start.height * bytes.length) / (isText ? START_BYTES : START_PACKED_BYTES);
  if (isText && likelyRows > 5 * SAMPLED_LINES) return openFile(source, systematicSample(bytes));
  const isWide = start.widthAt(0) > 5 * FIRST_COLUMNS;
  if (!isWide || likelyRows <= MOST_PERIODS / 2) return undefined;
  return isText
    ? openFile(source, systematicSample(bytes, FIRST_BYTES))
    : readWorkbook(source, bytes, { columns: FIRST_COLUMNS });
}
