import type { NumberFormat } from "./number-formats";

const [SPACE, QUOTE, ZERO, OPEN, EQUALS, CLOSE, N, R, S, T, V] = [...' "0<=>nrstv'].map((letter) =>
  letter.charCodeAt(0),
);
const VALUE_END = "</v>".length;

/**
 * The number in a cell of the form that spreadsheets write, `<c r="B2" s="1" t="n"><v>1.5</v>`, or
 * else NaN. It works on the bytes, since a large sheet has millions of them.
 */
export function plainCellValue(
  xml: Buffer,
  start: number,
  end: number,
  formats: NumberFormat[],
): number {
  let style = 0;
  let at = start;
  for (; at < end && xml[at] !== CLOSE; at++) {
    if (xml[at] !== EQUALS) continue;
    const name = xml[at - 2] === SPACE && xml[at + 1] === QUOTE ? xml[at - 1] : 0;
    if (name === S)
      for (at += 2; at < end && xml[at] !== QUOTE; at++) style = 10 * style + xml[at] - ZERO;
    else if (name !== R && !(name === T && xml[at + 2] === N)) return NaN;
  }
  const from = at + "><v>".length;
  const to = end - VALUE_END;
  const isValue = xml[at + 1] === OPEN && xml[at + 2] === V && xml[at + 3] === CLOSE;
  if (!isValue || from >= to || xml[from] <= SPACE || xml[to] !== OPEN) return NaN;
  const value = formats[style]?.isDate ? NaN : Number(xml.toString("latin1", from, to));
  return Number.isFinite(value) ? value : NaN;
}

/** The attribute s of the cell that starts here. */
export function styleOf(xml: Buffer, start: number): number {
  let style = 0;
  for (let at = start; at < xml.length && xml[at] !== CLOSE; at++) {
    if (xml[at] !== EQUALS || xml[at - 1] !== S || xml[at - 2] > SPACE) continue;
    for (at += 2; xml[at] >= ZERO && xml[at] < ZERO + 10; at++) style = 10 * style + xml[at] - ZERO;
  }
  return style;
}
