import { readPercent } from "@/lib/format/numbers";
import { MOST_EXPECTED_RETURN } from "./settings";
import { quoted } from "./wording";

/** Where no figure reaches this and none has a percent sign, 0.07 means 7%. */
const LEAST_PERCENTAGE = 0.3;
const SEPARATORS = /^[\s,;:|=]+|[\s,;|]+$/g;

export type PastedReturns =
  | { error: string }
  | {
      /** Yearly decimals, by the asset's index. */
      returns: Map<number, number>;
      /** Every line that gave no return, other than a heading. */
      skipped: string[];
    };

/** The longest name that opens the line, so that "US stocks small" is not taken for "US stocks". */
function matchLine(line: string, names: string[][]): { asset: number; figure: string } | undefined {
  const [match] = names
    .flatMap((aliases, asset) => aliases.map((name) => ({ asset, name })))
    .filter(({ name }) => line.slice(0, name.length).toLowerCase() === name.toLowerCase())
    .map(({ asset, name }) => ({ asset, rest: line.slice(name.length) }))
    .filter(({ rest }) => /^[\s,;:|=]+([-+−.\d]|$)/.test(rest) || /^\t/.test(rest))
    .sort((left, right) => left.rest.length - right.rest.length);
  return match && { asset: match.asset, figure: match.rest.replace(SEPARATORS, "") };
}

/**
 * A line an asset, with its name and then its return; or a bare column of figures, in the assets'
 * order. `names` has, for each asset, the names that it goes by.
 */
export function readPastedReturns(text: string, names: string[][]): PastedReturns {
  const lines = text
    .split(/\r?\n/)
    .map((line) => line.replaceAll('"', "").trim())
    .filter((line) => line !== "");
  const isBare = lines.length > 0 && lines.every((line) => !Number.isNaN(readPercent(line)));
  if (isBare && lines.length !== names.length) {
    return {
      error: `Figures without names must be one for each of the ${names.length} assets, and there are ${lines.length}.`,
    };
  }
  const matches = lines.map((line, asset) =>
    isBare ? { asset, figure: line } : matchLine(line, names),
  );
  const given = matches.flatMap((match) => (match && match.figure !== "" ? match : []));
  if (given.length === 0) return { error: "No line holds an asset's name and then its return." };

  const areDecimals = given.every(
    ({ figure }) => !figure.includes("%") && Math.abs(readPercent(figure)) * 100 < LEAST_PERCENTAGE,
  );
  const returns = new Map<number, number>();
  for (const { asset, figure } of given) {
    const name = quoted(names[asset][0]);
    const value = areDecimals
      ? Number((readPercent(figure) * 100).toFixed(10))
      : readPercent(figure);
    if (Number.isNaN(value))
      return { error: `${name} has ${quoted(figure)}, which is not one figure.` };
    if (Math.abs(value) > MOST_EXPECTED_RETURN) {
      return { error: `${name} has ${figure}, and a yearly return must be between −50% and 50%.` };
    }
    if (returns.has(asset)) return { error: `${name} is given twice.` };
    returns.set(asset, value);
  }
  const isHeading = (line: string): boolean =>
    !/\d/.test(line) &&
    !names.flat().some((name) => line.toLowerCase().startsWith(name.toLowerCase()));
  return {
    returns,
    skipped: lines.filter((line, k) => !matches[k]?.figure && !(k === 0 && isHeading(line))),
  };
}
