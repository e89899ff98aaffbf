import { BallastError } from "@/lib/errors";
import { count } from "@/lib/format/numbers";
import { MOST_ASSUMED_ASSETS } from "@/lib/market/assumptions/table";
import { quoted } from "@/lib/market/wording";
import { hasPercentSign } from "../files/numbers";
import { splitLines, type Line } from "./lines";
import { findMatrix } from "./triangle";

const MOST_CHARACTERS = 200_000;
const VOLATILITY = /vol|std|st\.? ?dev|standard dev|deviation|risk|\bsd\b|σ/i;
const RETURN = /return|compound|geometric|arithmetic|mean|expected|cagr/i;

export interface FigureColumn {
  label: string;
  /** Yearly decimals, one an asset. */
  values: number[];
}

export interface PastedTable {
  names: string[];
  /** Published tables often give several returns, so the reader only proposes two. */
  columns: FigureColumn[];
  returnColumn: number;
  volatilityColumn: number;
  unit: "percent" | "decimal";
  correlations?: number[][];
}

function refuse(message: string): never {
  throw new BallastError("invalid_input", message);
}

const keyOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** "1 2 3 4" over a matrix, or the years over columns of returns. */
function isHeading({ figures }: Line): boolean {
  const isYear = ({ text }: Line["figures"][number]): boolean => /^20\d\d$/.test(text);
  const isCount = figures.length > 1 && figures.every(({ text }, k) => text === String(k + 1));
  return isCount || figures.every((figure) => isYear(figure) || Number.isNaN(figure.value));
}

/** A second table starts where a name comes again, or where the names stop. */
function tablesOf(rows: Line[]): Line[][] {
  const keys = rows.map(({ name }) => keyOf(name));
  const second = keys.findIndex(
    (key, k) => k > 0 && (key === "" ? keys[0] !== "" : keys[0] === "" || keys.indexOf(key) < k),
  );
  return second < 0 ? [rows] : [rows.slice(0, second), rows.slice(second)];
}

function assertEven(rows: Line[]): void {
  const sizes = rows.map(({ figures }) => figures.length);
  const steps = sizes.slice(1).map((size, k) => size - sizes[k]);
  const votes = (step: number): number => steps.filter((each) => each === step).length;
  const [usual] = [Math.sign(sizes[sizes.length - 1] - sizes[0]), 0, 1, -1].sort(
    (a, b) => votes(b) - votes(a),
  );
  const odd = steps.findIndex((step) => step !== usual);
  if (odd < 0 && usual === 0) return;
  if (odd < 0)
    refuse(`The correlations do not fit ${count(rows.length, "asset")}. Is a row missing?`);
  const [before, { number, name }] = [rows[odd], rows[odd + 1]];
  refuse(
    `Line ${number}${name && `, ${quoted(name)},`} has ${count(sizes[odd + 1], "figure")}, and line ${before.number} has ${sizes[odd]}. Check for a missing figure or row, or a line that is not part of the table.`,
  );
}

/** A matrix that is a table of its own, in the order of `assets`. */
function matrixFor(assets: Line[], given: Line[]): number[][] {
  // Without its diagonal, a triangle has one row with nothing in it.
  const isGrowing = given[0].figures.length <= given[given.length - 1].figures.length;
  const lacking = assets.find(({ name }) => !given.some((row) => keyOf(row.name) === keyOf(name)));
  const blank = given.length === assets.length - 1 && lacking ? [{ ...lacking, figures: [] }] : [];
  const rows = isGrowing ? [...blank, ...given] : [...given, ...blank];
  const matrix = rows.length === assets.length && findMatrix(rows.map(({ figures }) => figures));
  if (!matrix || matrix.leading > 1) {
    if (given.length === assets.length) assertEven(given);
    refuse(
      given.length === assets.length
        ? `The table from line ${given[0].number} is not one of correlations among ${count(assets.length, "asset")}.`
        : `There are ${count(assets.length, "asset")}, and then ${count(given.length, "row")} from line ${given[0].number}. Correlations need a row for each asset, and no asset may come twice.`,
    );
  }
  const isNamed = given[0].name !== "";
  const places = assets.map(({ name }, i) => {
    const place = isNamed ? rows.findIndex((row) => keyOf(row.name) === keyOf(name)) : i;
    return place >= 0 ? place : refuse(`The correlations have no row for ${quoted(name)}.`);
  });
  return places.map((i) => places.map((j) => matrix.correlations[i][j]));
}

/** The headings over the first `size` figures of the table's rows. */
function labelsOf(lines: Line[], [top]: Line[], size: number, isDelimited: boolean): string[] {
  const above = lines.filter(({ number }) => number < top.number).slice(-4);
  const figures = top.figures.slice(0, size);
  if (!isDelimited) return figures.map(() => "");
  return figures.map(({ column }) =>
    above
      .filter((line) => isHeading(line))
      .map(({ cells }) => cells.at(column) ?? "")
      .join(" ")
      .trim(),
  );
}

/** A row an asset, with its name, return and volatility. Correlations follow in the row, or as a second table. */
export function readAssumptionsTable(text: string): PastedTable {
  if (text.length > MOST_CHARACTERS) refuse("That is too long to be a table of assumptions.");
  const { lines, isDelimited } = splitLines(text);
  const rows = lines.filter((line) => !isHeading(line));
  if (rows.length === 0)
    refuse("No line holds an asset's name, and then its return and volatility.");
  for (const { number, figures } of rows) {
    const bad = figures.find(({ value }) => Number.isNaN(value));
    if (bad) refuse(`Line ${number} has ${quoted(bad.text)} where a figure should be.`);
  }

  const tables = tablesOf(rows);
  const isMatrix = (table: Line[]): boolean =>
    table[0].name === "" ||
    (table.length > 1 && findMatrix(table.map(({ figures }) => figures))?.leading === 0);
  const [assets, apart] = tables.length > 1 && isMatrix(tables[0]) ? tables.toReversed() : tables;
  if (assets[0].name === "") refuse("Each row must start with its asset's name.");
  if (assets.length > MOST_ASSUMED_ASSETS + 1)
    refuse(`That has ${assets.length} assets, and a table can have up to ${MOST_ASSUMED_ASSETS}.`);
  const inRows = tables.length > 1 ? undefined : findMatrix(assets.map(({ figures }) => figures));
  if (!inRows) assertEven(assets);
  const size = inRows?.leading ?? assets[0].figures.length;
  if (size < 2) refuse("Each asset needs a return and a volatility, before any correlations.");

  const figures = assets.flatMap((row) => row.figures.slice(0, size));
  const labels = labelsOf(lines, assets, size, isDelimited);
  const typed = labels.map((_, k) => assets.map((row) => row.figures[k]));
  const largest = typed.map((column) => Math.max(...column.map(({ value }) => value)));
  const told = labels.findIndex((label) => VOLATILITY.test(label) && !RETURN.test(label));
  const volatilityColumn = told >= 0 ? told : largest.indexOf(Math.max(...largest));
  const others = [...labels.keys()].filter((k) => k !== volatilityColumn);
  const returnColumn = others.find((k) => RETURN.test(labels[k])) ?? others[0];
  // No table's riskiest asset has a volatility under 1%, or over 100%.
  const isDecimal = largest[volatilityColumn] <= 1 && !figures.every((f) => hasPercentSign(f.text));
  return {
    names: assets.map(({ name }) => name),
    columns: typed.map((column, k) => ({
      label: labels[k],
      values: column.map(({ value, text }) =>
        isDecimal && !hasPercentSign(text) ? value : Number((value / 100).toFixed(10)),
      ),
    })),
    returnColumn,
    volatilityColumn,
    unit: isDecimal ? "decimal" : "percent",
    correlations: tables.length > 1 ? matrixFor(assets, apart) : inRows?.correlations,
  };
}
