import type { Choice } from "../overrides";
import type { Cell } from "./sheet";
import { isCurrency } from "./words";

export type DecimalMark = Choice<"decimalMark">;

const MISSING =
  /^(|[-–—.…?:_]+|(bank )?holiday|#?n[./ ]?[advc]\.?|#n\/a .*|<na>|nan|null|none|nil|missing|k\. ?a\.|s\/d|b\/?d|н\/д|#н\/д)$/i;
const PLAIN = /^-?\d+(\.\d+)?$/;
export const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const LONGEST_NUMBER = 60;
/** Provisional, estimated or revised. The p of pence goes the same way. */
const FOOTNOTE = /^[†‡]|(?<=[\d%]) ?([*†‡]+|[per]|\([per]\))$/g;
const CURRENCY_SIGN =
  /(?:\b[A-Z]{1,2})?\p{Sc}|zł|Kč|\b(?:kr|Fr|Ft|lei|GBp|GBX|ZA[cC]|ILA|Rs)\b\.?|(?<=\d)GB[pX]$|^GB[pX]|руб\.?|円|元/gu;

/** Thousands come in threes, or in twos and then a three as in India, and never after a lone 0. */
function grammar(group: string, decimal: string): RegExp {
  const whole = `\\d*|[1-9]\\d{0,2}(?:[${group} '’]\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}`;
  return new RegExp(`^(${whole})(?:[${decimal}](\\d*))?(e[-+]?\\d+)?$`, "i");
}

const GRAMMARS = { point: grammar(",", "."), comma: grammar(".", ",") };

export function isMissing(cell: Cell): boolean {
  return typeof cell === "string" && MISSING.test(cell);
}

export function hasPercentSign(cell: Cell): boolean {
  return typeof cell === "string" && /[%％]/.test(cell);
}

function stripUnits(cell: string): string {
  return cell
    .normalize("NFKC")
    .replace(/^="(.*)"$|^'|\p{Cf}/gu, "$1")
    .replace(FOOTNOTE, "")
    .replace(/[−–]/g, "-")
    .replace(CURRENCY_SIGN, "")
    .replace(/^[A-Z]{3}(?![A-Za-z])|(?<![A-Za-z])[A-Z]{3}(?=\)?$)/, (code) =>
      isCurrency(code) ? "" : code,
    )
    .replace(/^%|%(?=\s*[)-]?$)/, "")
    .trim();
}

/** The number as written, so "5%" gives 5; NaN for anything else. */
export function parseNumber(cell: Cell, mark: DecimalMark): number {
  if (typeof cell === "number") return cell;
  if (cell.length > LONGEST_NUMBER) return NaN;
  if (mark === "point" && PLAIN.test(cell)) return Number(cell);
  if (!/[\d０-９]/.test(cell) || ISO_DATE.test(cell)) return NaN;
  const text = /^-?[\d.,]+$/.test(cell) ? cell : stripUnits(cell);
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(text);
  const digits = negative ? (negative[1] ?? negative[2] ?? negative[3]) : text.replace(/^\+/, "");
  const [, whole = "", fraction = "", exponent = ""] = GRAMMARS[mark].exec(digits.trim()) ?? [];
  if (whole === "" && fraction === "") return NaN;
  const size = Number(`${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
  if (!Number.isFinite(size)) return NaN;
  return negative ? 0 - size : size;
}

export function isNumber(cell: Cell): boolean {
  return !Number.isNaN(parseNumber(cell, "point")) || !Number.isNaN(parseNumber(cell, "comma"));
}

/** Cells that one mark alone can read decide it. `unsettled` is a cell such as "1,234", if none do. */
export function findDecimalMark(cells: Iterable<Cell>): { mark?: DecimalMark; unsettled?: string } {
  const enough = 200;
  const votes = { point: 0, comma: 0 };
  let unsettled: string | undefined;
  for (const cell of cells) {
    if (typeof cell === "number" || !/[.,]/.test(cell)) continue;
    const [point, comma] = [parseNumber(cell, "point"), parseNumber(cell, "comma")].map(
      Number.isFinite,
    );
    if (point && comma) unsettled ??= cell;
    else if ((point || comma) && ++votes[point ? "point" : "comma"] === enough) break;
  }
  if (votes.point + votes.comma === 0) return { unsettled };
  return { mark: votes.comma > votes.point ? "comma" : "point" };
}

export function decimalMarkChoices(cell: string): [DecimalMark, string][] {
  return (["point", "comma"] as const).map((mark) => [mark, `It means ${parseNumber(cell, mark)}`]);
}
