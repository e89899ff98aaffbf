import { isAscii, isUtf8 } from "node:buffer";
import { analyse } from "chardet";
import iconv from "iconv-lite";
import { BallastError } from "@/lib/errors";
import { quoted } from "@/lib/market/wording";
import type { Source } from "./source";
import { isKnownHeader } from "./vocabulary";

const SAMPLE_BYTES = 64 * 1024;
const WESTERN = "windows-1252";
const CODE_PAGES = [WESTERN, "windows-1250", "windows-1251", "windows-1253", "windows-1254"];
const EAST_ASIAN_PAGES = ["shift_jis", "gb18030", "big5", "euc-kr"];
const LEAST_CONFIDENCE = 40;

function unicodeEncoding(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of each digit and separator.
  const head = bytes.subarray(0, 2000);
  const zeros = (side: number): number =>
    head.filter((byte, i) => byte === 0 && i % 2 === side).length;
  if (zeros(1) > head.length / 4) return "utf-16le";
  if (zeros(0) > head.length / 4) return "utf-16be";
  return isUtf8(bytes) || (bytes[0] === 0xef && bytes[1] === 0xbb) ? "utf-8" : undefined;
}

/** A table has few letters for statistics to go on, so a header that we know counts for more. */
function guessCodePage(bytes: Buffer): string {
  const cells = bytes
    .toString("latin1")
    .match(/(?<![^,;\t"\r\n])[^,;\t"\r\n\x80-\xff]*[\x80-\xff][^,;\t"\r\n]*/g);
  const sample = Buffer.from((cells ?? []).join("\n").slice(0, SAMPLE_BYTES), "latin1");
  const asUtf8 = sample.toString("utf8");
  const broken = asUtf8.split("\ufffd").length - 1;
  if ((asUtf8.match(/[^\0-\x7f]/g) ?? []).length > 2 * broken) return "utf-8";

  const known = (page: string): number =>
    iconv.decode(sample, page).split("\n", 200).filter(isKnownHeader).length;
  const best = [...CODE_PAGES, ...EAST_ASIAN_PAGES].reduce((leader, page) =>
    known(page) > known(leader) ? page : leader,
  );
  if (known(best) > 0) return best;
  const likely = analyse(sample).find(
    ({ name }) => !name.startsWith("UTF") && iconv.encodingExists(name),
  );
  const isWestern = !likely || likely.confidence < LEAST_CONFIDENCE || likely.name === "ISO-8859-1";
  return isWestern ? WESTERN : likely.name.toLowerCase();
}

export function decode(source: Source, data: Uint8Array): { text: string; encoding: string } {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  // Most downloads are ASCII, which is far quicker to decode. UTF-16 may be, but for its zeros.
  if (!source.overrides.encoding && isAscii(bytes) && !bytes.subarray(0, 2000).includes(0))
    return { text: bytes.toString("latin1"), encoding: "utf-8" };
  const certain = source.overrides.encoding ?? unicodeEncoding(bytes);
  const encoding: string = certain ?? guessCodePage(bytes);
  const isKnown: boolean = iconv.encodingExists(encoding);
  if (!isKnown) {
    throw new BallastError("invalid_input", `There is no encoding called ${quoted(encoding)}.`);
  }
  if (certain === undefined) {
    source.warn(
      `it is not valid UTF-8, and was read as ${encoding}. If names look wrong, set the encoding.`,
    );
  }
  return { text: iconv.decode(bytes, encoding), encoding };
}
