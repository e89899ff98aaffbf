import { BallastError } from "@/lib/errors";
import { LIMITS } from "@/lib/tasks/limits";

/** Twice what the largest permitted market takes at ten digits a return. */
const MOST_MEGABYTES = 256;
export const LONGEST_PROBLEM = MOST_MEGABYTES * 2 ** 20;
/** Parsed JSON can take twenty times the memory of its text, so its parts are counted first. */
const MOST_VALUES = 1.5 * LIMITS.returns;
const MOST_CONTAINERS = 500_000;
const LINES_A_BLOCK = 4096;
/** V8 quotes this many characters before an unexpected token. */
const QUOTED_BEFORE = 10;

/** One problem of the input, not yet parsed. */
export interface Piece {
  line: number;
  /** Missing where the problem was too large to keep. */
  text?: string;
}

/** A problem whose lines are still arriving. */
export class Draft {
  private blocks: string[] | undefined = [];
  private recent: string[] = [];
  private length = 0;
  private values = 0;
  /** Lists, objects and strings. */
  private containers = 0;
  private depth = 0;
  private lastCharacter = "";
  private lastLine: number;

  constructor(private readonly line: number) {
    this.lastLine = line;
  }

  get awaitsValue(): boolean {
    return /[[,:]/.test(this.lastCharacter);
  }

  /** Whether further lines could complete it. */
  get isOpen(): boolean {
    if (this.depth <= 0) return false;
    return this.lastLine > this.line || !this.blocks || isUnfinished(this.recent[0]);
  }

  /** Without `text`, the line was too long to keep. */
  add(line: number, text: string | undefined): void {
    const gap = line - this.lastLine;
    this.lastLine = line;
    this.length += gap + (text?.length ?? Infinity);
    if (text !== undefined) this.count(text);
    if (
      this.length > LONGEST_PROBLEM ||
      this.values > MOST_VALUES ||
      this.containers > MOST_CONTAINERS
    ) {
      this.blocks = undefined;
    }
    if (!this.blocks) return;
    // Millions of short strings take many times the memory of a few long ones.
    if (this.recent.push("\n".repeat(gap) + text) < LINES_A_BLOCK) return;
    this.blocks.push(this.recent.join(""));
    this.recent = [];
  }

  toPiece(): Piece {
    return { line: this.line, text: this.blocks?.concat(this.recent).join("") };
  }

  /** A JSON string never spans lines. */
  private count(text: string): void {
    let quoted = false;
    for (let i = 0; i < text.length; i++) {
      const character = text[i];
      if (quoted) {
        if (character === "\\") i++;
        else if (character === '"') quoted = false;
      } else if (character === ",") {
        this.values++;
      } else if (character === '"') {
        quoted = true;
        this.containers++;
      } else if (character === "{" || character === "[") {
        this.depth++;
        this.containers++;
      } else if (character === "}" || character === "]") {
        this.depth--;
      }
    }
    this.lastCharacter = text[text.length - 1];
  }
}

/** Whether the text is sound as far as it goes. */
function isUnfinished(text: string): boolean {
  if (!/^[{[]/.test(text)) return false;
  try {
    JSON.parse(`${text}\n`);
    return false;
  } catch (error) {
    return findFault(text, error).position >= text.length;
  }
}

/** V8 gives a position for most faults, and for an unexpected token only the text around it. */
function findFault(text: string, error: unknown): { position: number; cause: string } {
  const { message } = error as Error;
  const placed = /^(.*?)(?: in JSON)? at position (\d+)/s.exec(message);
  if (placed) return { position: Number(placed[2]), cause: placed[1] };
  const token = /^(Unexpected token '(.)'), (\.\.\.)?"(.*)"(?:\.\.\.)? is not valid/s.exec(message);
  if (!token) return { position: /end of JSON/.test(message) ? text.length : 0, cause: message };
  const [, cause, character, isCut, around] = token;
  const position = isCut ? text.indexOf(around) + QUOTED_BEFORE : text.indexOf(character);
  return { position, cause: `${cause}, near ${around.replace(/\s+/g, " ").trim()}` };
}

export function parsePiece({ line, text }: Piece): unknown {
  if (text === undefined) {
    const [assets, scenarios, returns] = [LIMITS.assets, LIMITS.scenarios, LIMITS.returns].map(
      (limit) => limit.toLocaleString("en-GB"),
    );
    throw new BallastError(
      "too_large",
      `The problem on line ${line} is too large to read. The limits are ${MOST_MEGABYTES} MB, ${assets} assets, ${scenarios} scenarios, ${returns} returns and ${LIMITS.answers} answers.`,
    );
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const { position, cause } = findFault(text, error);
    let faultLine = line;
    for (let i = 0; i < position; i++) if (text[i] === "\n") faultLine++;
    // Python writes these for missing data.
    const word = /^(NaN|Infinity)/.exec(text.slice(position))?.[0];
    const fault = word ? `${word} is not a number in JSON` : cause;
    throw new BallastError("invalid_input", `Not valid JSON, on line ${faultLine}: ${fault}`);
  }
}
