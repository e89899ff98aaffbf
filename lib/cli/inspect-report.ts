import { count, percent } from "@/lib/format/numbers";
import type { FileSample, Position, Positions, Reading } from "@/lib/reading/reading";
import { money } from "@/lib/market/wording";
import { total } from "@/lib/risk/vector";

/** The first `textColumns` are set to the left, and the figures after them to the right. */
function aligned(rows: string[][], textColumns: number): string[] {
  const widths = rows[0].map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i].length), 0),
  );
  const pad = (cell: string, i: number): string =>
    i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  return rows.map((row) => `  ${row.map(pad).join("  ")}`.trimEnd());
}

function section(title: string, items: string[]): string[] {
  return items.length === 0 ? [] : ["", title, ...items.map((item) => `  - ${item}`)];
}

function rangeSentence({ history, range }: Reading): string {
  return `${count(history.dates.length, `${history.frequency} return`)} of ${count(history.assets.length, "asset")}, from ${range.from} to ${range.to}.`;
}

export function marketJson(reading: Reading): string {
  const { history, files, range, assets, currencies, dropped, warnings } = reading;
  const notes = [...files.map(({ summary }) => summary), ...dropped, ...warnings];
  return JSON.stringify({
    ...history,
    notes,
    files,
    range,
    statistics: assets,
    currencies,
    dropped,
    warnings,
  });
}

export function marketText(reading: Reading): string {
  const { files, assets, dropped, warnings } = reading;
  const rows = assets.map(({ name, yearlyReturn, yearlySwing }) => [
    name,
    percent(yearlyReturn),
    percent(yearlySwing),
  ]);
  const tables = files
    .filter((file) => file.tables.length > 1)
    .map((file) => `${file.name}: ${file.tables.map((table) => `"${table}"`).join(", ")}`);
  return [
    rangeSentence(reading),
    "",
    ...aligned([["Asset", "Yearly return", "Yearly swing"], ...rows], 1),
    ...section(
      "Understood",
      files.map(({ summary }) => summary),
    ),
    ...section("Tables", tables),
    ...section("Left out", dropped),
    ...section("Warnings", warnings),
  ].join("\n");
}

export function positionsJson({ positions, layoutToSave, ...rest }: Positions): string {
  return JSON.stringify({ holdings: positions, ...rest });
}

function holdingsText(positions: Position[], whose = ""): string[] {
  const currencies = new Set(positions.flatMap(({ currency }) => currency ?? []));
  const worth =
    currencies.size > 1 ? "" : `, worth ${money(total(positions.map(({ value }) => value)))}`;
  const rows = positions.map(({ symbol, description, currency = "", value, costBasis }) => [
    symbol,
    description,
    currency,
    money(value),
    costBasis === undefined ? "" : money(costBasis),
  ]);
  return [
    `${whose}${count(positions.length, "holding")}${worth}.`,
    "",
    ...aligned([["Symbol", "Description", "Currency", "Value", "Cost"], ...rows], 3),
  ];
}

export function positionsText(read: Positions, isOneAccount: boolean): string {
  const { positions, accounts, asOf, notes, warnings } = read;
  return [
    ...(accounts && !isOneAccount
      ? accounts
          .flatMap(({ number, holdings }) => [...holdingsText(holdings, `Account ${number}: `), ""])
          .slice(0, -1)
      : holdingsText(positions)),
    ...(asOf ? ["", `As of ${asOf}.`] : []),
    ...section("Notes", notes.slice(warnings.length)),
    ...section("Warnings", warnings),
  ].join("\n");
}

export function sampleText({ sheets, sheet }: FileSample): string {
  const rows = sheets[sheet].rows.map(({ number, cells }) => [String(number), ...cells]);
  if (rows.length === 0) return "";
  const advice =
    "Say what each column holds with --columns and --header-row. See ballast inspect --help.";
  return ["", "", ...aligned(rows, Infinity), "", advice].join("\n");
}
