import { BallastError } from "@/lib/errors";
import { listed } from "@/lib/format/lists";
import { quoted } from "@/lib/market/wording";
import { total } from "@/lib/risk/vector";
import type { Source } from "../files/source";
import { ALL } from "../overrides";
import type { ValuedLine } from "./amounts";
import { groupBy } from "./groups";
import { dropLines, keyOf, saysCash, tableName } from "./lines";
import { agrees, separateTotals, tally } from "./totals";

const SAYS_COMBINED =
  /\b(all|combined|consolidated|summary|total|overview|everything|top|gesamt)\b/i;

interface Table {
  lines: ValuedLine[];
  held: ValuedLine[];
}

interface Amount {
  value: number;
  quantity: number;
}

type Amounts = Map<string, Amount>;

function addTo(amounts: Amounts, lines: ValuedLine[], sign = 1): Amounts {
  for (const line of lines) {
    const { value = 0, quantity = 0 } = amounts.get(keyOf(line)) ?? {};
    amounts.set(keyOf(line), {
      value: value + sign * line.value,
      quantity: quantity + sign * (line.quantity || 0),
    });
  }
  return amounts;
}

/** Whether the other tables together hold just as much of a security as this one. */
function isHalf(own: Amount, all: Amount = own): boolean {
  const isSame = (key: keyof Amount, within: number): boolean =>
    own[key] !== 0 && Math.abs(all[key] - 2 * own[key]) <= within;
  return isSame("quantity", 1e-6) || isSame("value", Math.min(1, Math.abs(own.value) / 1000));
}

const nameOf = ({ lines: [{ sheet, title }] }: Table): string =>
  `${sheet.name ?? ""} ${title ?? ""}`;

/** The likeliest to be a repeat come first: those that say so, say least, or hold most. */
function bySuspicion(one: Table, other: Table): number {
  const ranks = (table: Table): number[] => {
    const { account, header } = table.lines[0];
    return [
      Number(account !== undefined),
      Number(header.columns.value !== undefined),
      Number((header.columns.cost ?? header.columns.unitCost) !== undefined),
      Number(!SAYS_COMBINED.test(nameOf(table))),
      -table.held.length,
    ];
  };
  const theirs = ranks(other);
  return (
    ranks(one)
      .map((rank, i) => rank - theirs[i])
      .find(Boolean) ?? 0
  );
}

const valuesOf = (lines: ValuedLine[]): number[] => lines.map(({ value }) => value);

/** The lines of those tables that only repeat the others, by security or as a breakdown. */
function findRepeats(
  source: Source,
  tables: Table[],
  mayGo: (table: Table) => boolean,
): ValuedLine[] {
  const held = tables.flatMap((table) => table.held);
  const all = addTo(new Map(), held);
  const shapes = new Set(tables.map(({ lines }) => lines[0].header.cells.join()));
  const hasQuantities = held.some(({ quantity }) => quantity);
  const whole = tally(valuesOf(held));
  return tables
    .filter(mayGo)
    .sort(bySuspicion)
    .flatMap((table) => {
      const own = addTo(new Map(), table.held);
      const unmatched = table.held.filter(
        (line) => !isHalf(own.get(keyOf(line)) ?? line, all.get(keyOf(line))),
      );
      // Two like tables of the same securities may be two people's accounts, so that is asked about.
      const isTwin =
        shapes.size === 1 &&
        own.size === all.size &&
        tables.length === 2 &&
        !SAYS_COMBINED.test(nameOf(table));
      const repeats = !isTwin && unmatched.length < table.held.length && unmatched.every(saysCash);
      // A breakdown by class or account has no quantities. Its cash may be counted nowhere else.
      const mayBeBreakdown =
        shapes.size > 1 &&
        hasQuantities &&
        table.lines[0].header.columns.quantity === undefined &&
        !table.held.every(saysCash);
      const sum = total(valuesOf(table.held));
      const cash = table.held.filter(saysCash);
      const beyond = repeats
        ? unmatched
        : [[], cash].find(
            (extra) => mayBeBreakdown && agrees(2 * sum - total(valuesOf(extra)), whole),
          );
      if (beyond === undefined) return [];
      const kept = new Set(beyond);
      const gone = table.held.filter((line) => !kept.has(line));
      addTo(all, gone, -1);
      whole.sum -= total(valuesOf(gone));
      source.warn(
        `left out ${quoted(tableName(table.lines[0]))}, which repeats what the other tables hold.`,
      );
      return table.lines.filter((line) => !kept.has(line));
    });
}

/** Where one was asked for, its lines alone. */
export function chooseTable(source: Source, lines: ValuedLine[]): ValuedLine[] {
  const wanted = source.overrides.table;
  if (wanted === undefined || wanted === ALL) return lines;
  const tables = groupBy(lines, tableName);
  const chosen = tables.get(wanted);
  if (chosen === undefined) throw noSuchTable(source, [...tables.keys()]);
  dropLines(
    source,
    lines.filter(({ table }) => table !== chosen[0].table),
    "another table is read",
  );
  return chosen;
}

/** Unless the user has said which tables count. */
export function withoutRepeatedTables(source: Source, lines: ValuedLine[]): ValuedLine[] {
  const groups = [...groupBy(lines, ({ table }) => table).values()];
  if (source.overrides.table !== undefined || groups.length < 2) return lines;
  const tables = groups
    .map((own) => ({ lines: own, held: separateTotals(own).held }))
    .filter(({ held }) => held.length > 0);
  const accountsOf = ({ held }: Table): string =>
    JSON.stringify([...new Set(held.map(({ account }) => account))].sort());
  // Different accounts may well hold the same, so a table repeats only its own account's, or all.
  const byAccount = groupBy(tables, accountsOf);
  const hasNoAccount = ({ held }: Table): boolean =>
    held.every(({ account }) => account === undefined);
  const spansAccounts = (table: Table): boolean =>
    hasNoAccount(table) || table.held.some(({ account }) => account !== table.held[0].account);
  const gone = new Set(findRepeats(source, tables, spansAccounts));
  for (const own of byAccount.values()) {
    if (own.length > 1 && !spansAccounts(own[0]))
      for (const line of findRepeats(source, own, () => true)) gone.add(line);
  }
  const summed = new Set([...gone].map(keyOf));
  return lines
    .filter((line) => !gone.has(line))
    .map((line) => (summed.has(keyOf(line)) ? { ...line, isSummed: true } : line));
}

function noSuchTable(source: Source, names: string[]): BallastError {
  return new BallastError(
    "invalid_input",
    `${source.name} has no such table. It has ${listed(names.map(quoted))}.`,
  );
}
