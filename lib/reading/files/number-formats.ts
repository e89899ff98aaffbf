import { attributesOf, contentsOf } from "./xml";

export interface NumberFormat {
  isDate: boolean;
  /** The text that it shows beside the number, such as "£" or "p". */
  unit: string;
}

/** The built-in formats of dates (ECMA-376, 18.8.30), with the East Asian and Thai ones. */
const DATE_IDS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const LITERAL = /"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|(\p{Sc})|\[[^\]]*\]|[_*]./gu;

function formatOf(id: number, code?: string): NumberFormat {
  if (code === undefined)
    return { isDate: DATE_IDS.some(([from, to]) => id >= from && id <= to), unit: "" };
  const [positive] = code.slice(0, 255).split(";");
  const codes = positive.replace(LITERAL, "");
  return {
    isDate: /[dmy]/i.test(codes) && !/[#?]|(?<![.0])0/.test(codes),
    unit: positive.match(LITERAL)?.join("").replace(LITERAL, "$1$2$3$4").trim() ?? "",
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
