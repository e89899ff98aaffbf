import { BallastError } from "@/lib/errors";

/** Twice what the largest permitted market takes at ten digits a return. */
const LONGEST_PROBLEM = 256 * 2 ** 20;

/** One problem of the input, not yet parsed. */
export interface Piece {
  line: number;
  /** Missing where the problem was too long to keep. */
  text?: string;
}

function detectEncoding([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

async function* decode(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let head = Buffer.alloc(0);
  for await (const chunk of bytes) {
    if (decoder) {
      yield decoder.decode(chunk, { stream: true });
      continue;
    }
    head = Buffer.concat([head, chunk]);
    if (head.length < 2) continue;
    decoder = new TextDecoder(detectEncoding(head));
    yield decoder.decode(head, { stream: true });
  }
  yield decoder ? decoder.decode() : head.toString();
}

/** Unlike `readline`, never holds more of a line than a problem may take. */
async function* lines(chunks: AsyncIterable<string>): AsyncGenerator<Piece> {
  let line = 1;
  let text: string | undefined = "";
  let afterReturn = false;
  for await (const chunk of chunks) {
    const parts = (afterReturn ? chunk.replace(/^\n/, "") : chunk).split(/\r\n|\r|\n/);
    if (chunk) afterReturn = chunk.endsWith("\r");
    for (const [index, part] of parts.entries()) {
      if (index > 0) {
        yield { line: line++, text };
        text = "";
      }
      text = extend(text, part);
    }
  }
  yield { line, text };
}

function extend(text: string | undefined, more: string | undefined): string | undefined {
  if (text === undefined || more === undefined) return undefined;
  return text.length + more.length > LONGEST_PROBLEM ? undefined : text + more;
}

/** Brackets opened less brackets closed. A JSON string never spans lines. */
function depthChange(text: string): number {
  let depth = 0;
  let quoted = false;
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (character === '"') quoted = !quoted;
    else if (quoted) i += character === "\\" ? 1 : 0;
    else if (character === "{" || character === "[") depth++;
    else if (character === "}" || character === "]") depth--;
  }
  return depth;
}

const OPENS = /^[{[]/;
/** What comes just before a value. */
const BEFORE_VALUE = /[[,:]/;
/** Only a problem has a task, so such a line is never the inside of another. */
const STARTS_PROBLEM = /^\s*\{.*"task"\s*:/;

/**
 * Cuts a stream into problems, each as soon as it is complete. A problem is one line, or several
 * until its brackets close. One that never closes ends where the next begins.
 */
export async function* splitProblems(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Piece> {
  let open: (Piece & { depth: number; last: string; through: number }) | undefined;
  for await (const { line, text } of lines(decode(bytes))) {
    const trimmed = text?.trim();
    if (trimmed === "") continue;
    if (open && text !== undefined) {
      const isNewObject = text.startsWith("{") && !BEFORE_VALUE.test(open.last);
      if (isNewObject || STARTS_PROBLEM.test(text)) {
        yield open;
        open = undefined;
      }
    }
    const depth = depthChange(trimmed ?? "");
    const last = trimmed?.at(-1) ?? "";
    if (open) {
      const gap = "\n".repeat(line - open.through);
      open = {
        ...open,
        text: extend(open.text, trimmed && gap + trimmed),
        depth: open.depth + depth,
        last,
        through: line,
      };
      if (open.depth > 0) continue;
      yield open;
      open = undefined;
    } else if (trimmed && depth > 0 && OPENS.test(trimmed) && isUnfinished(trimmed)) {
      open = { line, text: trimmed, depth, last, through: line };
    } else {
      yield { line, text: trimmed };
    }
  }
  if (open) yield open;
}

/** Whether the text is sound as far as it goes, so that further lines could complete it. */
function isUnfinished(text: string): boolean {
  try {
    JSON.parse(`${text}\n`);
    return false;
  } catch (error) {
    const position = faultPosition(error);
    return position === undefined ? /end of JSON/.test(String(error)) : position > text.length;
  }
}

function faultPosition(error: unknown): number | undefined {
  const match = / at position (\d+)/.exec(String(error));
  return match ? Number(match[1]) : undefined;
}

export function parsePiece({ line, text }: Piece): unknown {
  if (text === undefined) {
    throw new BallastError("too_large", `The problem on line ${line} is longer than 256 MB.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const faultLine = line + text.slice(0, faultPosition(error) ?? 0).split("\n").length - 1;
    const cause = (error as Error).message.replace(/( in JSON)? at position .*/, "");
    throw new BallastError("invalid_input", `Not valid JSON, from line ${faultLine}: ${cause}`);
  }
}
