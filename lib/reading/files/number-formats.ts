import { attributesOf, contentsOf } from "./xml";

export interface NumberFormat {
  isDate: boolean;
  /** The text that it shows beside the number, such as "£" or "p". */
  unit: string;
  /** What the number is multiplied by, where it is shown with a percent sign. */
  percentScale?: number;
  /** Such as "000-00000", which shows the leading zeros of an identifier. */
  digits?: string;
}

/** The built-in formats of dates (ECMA-376, 18.8.30), with the East Asian and Thai ones. */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const PERCENT_IDS = [9, 10];
const LITERAL = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\p{Sc})|\[[^\]]*\]|[_*]./gu;

function formatOf(id: number, code?: string): NumberFormat {
  if (code === undefined) {
    const isDate = DATE_IDS.some(([from, to]) => id >= from && id <= to);
    return { isDate, unit: "", percentScale: PERCENT_IDS.includes(id) ? 100 : undefined };
  }
  const [positive] = code.slice(0, 255).split(";");
  const codes = positive.replace(LITERAL, "");
  const unit = positive.match(LITERAL)?.join("").replace(LITERAL, "$1$2$3$4").trim() ?? "";
  const shown = positive.replace(/[\\"]/g, "");
  return {
    percentScale: codes.includes("%") ? 100 : unit.includes("%") ? 1 : undefined,
    digits: /^0[0 -]*0$/.test(shown) ? shown : undefined,
    isDate: /[dmy]/i.test(codes) && !/[#?]|(?<![.0])0/.test(codes),
    unit,
  };
}

/** One for each cell style of a workbook. */
export function readNumberFormats(styles: string): NumberFormat[] {
  const codes = new Map(
    attributesOf(contentsOf(styles, "numFmts").join(""), "numFmt").map(
      ({ numFmtId, formatCode }) => [numFmtId, formatCode],
    ),
  );
  return attributesOf(contentsOf(styles, "cellXfs").join(""), "xf").map(({ numFmtId }) =>
    formatOf(Number(numFmtId), codes.get(numFmtId)),
  );
}
