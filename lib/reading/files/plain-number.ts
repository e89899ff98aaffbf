const ZERO = 48;
const MINUS = 45;
const MARKS = { point: 46, comma: 44 };
/** Up to here, the digits and the power of ten are both exact, so their quotient rounds correctly. */
const MOST_DIGITS = 15;
const POWERS = Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Clinger's fast path, on a part of a text: digits, a sign and a decimal mark, or else NaN. */
export function parsePlainNumber(
  text: string,
  start: number,
  end: number,
  mark: keyof typeof MARKS,
): number {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  const markCode = MARKS[mark];
  let digits = 0;
  let markAt = -1;
  for (let at = first; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
    else if (code === markCode && markAt < 0) markAt = at;
    else return NaN;
  }
  const length = end - first - (markAt < 0 ? 0 : 1);
  if (length <= 0 || length > MOST_DIGITS) return NaN;
  const size = markAt < 0 ? digits : digits / POWERS[end - markAt - 1];
  return first > start ? 0 - size : size;
}
