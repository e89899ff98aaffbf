import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { count, percent } from "@/lib/format/numbers";
import { standardCorrelation } from "@/lib/market/assumptions/standard-table";
import type { Worksheet } from "@/lib/market/assumptions/worksheet";
import { classesOf } from "@/lib/market/classes";
import { standardOf } from "@/lib/market/fund-table/identify-fund";
import { STANDARD_ASSETS, STANDARD_IDS } from "@/lib/market/standard-assets";
import type { PastedTable } from "./read-table";

type Row = Worksheet["assets"][number];

const INFLATION = /^((u\.?s\.?|u\.?k\.?|euro( area)?) )?(inflation|cpi)( rate)?( \(.*\))?$/i;
const CASH = /\b(cash|t-?bills?|treasury bills?|money market)\b/i;
/** Their names may hold a class's word, but they are not traded as it is. */
const ALTERNATIVE =
  /\b(private|hedge funds?|venture|direct lending|infrastructure|timber(land)?|macro|arbitrage|event driven)\b/i;
/** More than cash's own rate has ever moved in a year. */
const MOST_CASH_VOLATILITY = 0.04;

export interface Filled extends Pick<Worksheet, "assets" | "correlations"> {
  cashRate?: number;
  /** What was done with the table, a sentence each. */
  notes: string[];
}

function kindOf(name: string): Pick<Row, "assetClass" | "standard"> {
  if (ALTERNATIVE.test(name)) return { assetClass: "other" };
  const named = STANDARD_IDS.find(
    (id) => STANDARD_ASSETS[id].name.toLowerCase() === name.toLowerCase(),
  );
  const standard = named ?? standardOf(name);
  if (standard) return { assetClass: STANDARD_ASSETS[standard].assetClass, standard };
  return { assetClass: classesOf([name])[0] ?? "other" };
}

/** For a table that has none of its own. */
function borrowedCorrelations(assets: Row[]): number[][] {
  const ids = assets.flatMap(({ standard }) => (standard && standard !== "cash" ? standard : []));
  if (ids.length === assets.length)
    return ids.map((a) => ids.map((b) => standardCorrelation(a, b)));
  const unknown = assets.filter(({ standard }) => !standard || standard === "cash");
  throw new BallastError(
    "invalid_input",
    `The table has no correlations, and Ballast has none for ${listed(unknown.map(({ name }) => name))}. Paste them too, in the same rows or below.`,
  );
}

/** The editor's rows for a pasted table. An asset that is `known` by its name keeps its kind. */
export function fillWorksheet(table: PastedTable, known: Row[] = []): Filled {
  const { names, columns, returnColumn, volatilityColumn, unit } = table;
  const rows = names.map((name, place) => ({
    place,
    name,
    return: columns[returnColumn].values[place],
    volatility: columns[volatilityColumn].values[place],
  }));
  const cash = rows.find((row) => CASH.test(row.name) && row.volatility < MOST_CASH_VOLATILITY);
  const inflation = rows.filter(({ name }) => INFLATION.test(name));
  const kept = rows.filter((row) => row !== cash && !inflation.includes(row));
  const kinds = kept.map(({ name }) => known.find((row) => row.name === name) ?? kindOf(name));
  const assets = kept.map(({ place, ...row }, i): Row => {
    const { assetClass, standard } = kinds[i];
    // Tables list the broad market first, and then its sectors and styles.
    const isFirst = kinds.findIndex((kind) => kind.standard === standard) === i;
    const isKnown = known.some(({ name }) => name === row.name);
    return { ...row, assetClass, standard: isFirst || isKnown ? standard : undefined };
  });
  const given = table.correlations;
  const notes = [
    `Read ${count(assets.length, "asset")}, with figures ${unit === "percent" ? "in percent" : "as decimals"}.`,
    cash && `The return of ${cash.name}, ${percent(cash.return, 2)}, is now the cash rate.`,
    !cash && "The table has no row for cash, so check the cash rate.",
    inflation.length > 0 && `${inflation[0].name} is left out, since it cannot be bought.`,
    !given && "The table has no correlations, so Ballast's are filled in.",
  ];
  return {
    assets,
    correlations: given
      ? kept.map((one) => kept.map((other) => given[one.place][other.place]))
      : borrowedCorrelations(assets),
    cashRate: cash?.return,
    notes: notes.filter((note) => typeof note === "string"),
  };
}
