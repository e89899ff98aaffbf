import type { MarketSettings } from "./settings";

type Asset = MarketSettings["assets"][number];
type Bound = NonNullable<MarketSettings["classBounds"]>[number];

interface Named {
  name: string;
  settings: MarketSettings;
}

/** A key that holds undefined is the same as none. */
function isSame(left: unknown, right: unknown): boolean {
  if (!left || !right || typeof left !== "object" || typeof right !== "object") {
    return Object.is(left, right);
  }
  return Object.keys(changes(left, right)).length === 0;
}

function changes<Value extends object>(before: Partial<Value>, after: Value): Partial<Value> {
  const keys = Object.keys({ ...before, ...after }) as (keyof Value)[];
  return Object.fromEntries(
    keys.filter((key) => !isSame(before[key], after[key])).map((key) => [key, after[key]]),
  ) as Partial<Value>;
}

/** What was done to each row of a list. It outlasts a row's absence, in case the row comes back. */
class RowEdits<Row extends object> {
  private edits = new Map<string, { changed: Partial<Row>; added?: Row } | "removed">();

  constructor(private keyOf: (row: Row) => string) {}

  record(offered: Row[], typed: Row[], isPresent: (key: string) => boolean): void {
    for (const key of this.edits.keys()) if (isPresent(key)) this.edits.delete(key);
    const before = new Map(offered.map((row) => [this.keyOf(row), row]));
    for (const key of before.keys()) this.edits.set(key, "removed");
    for (const row of typed) {
      const was = before.get(this.keyOf(row));
      const edit = was ? { changed: changes(was, row) } : { changed: row, added: row };
      this.edits.set(this.keyOf(row), edit);
    }
  }

  apply(offered: Row[], isPresent: (key: string) => boolean): Row[] {
    const keys = new Set(offered.map(this.keyOf));
    const kept = offered.flatMap((row) => {
      const edit = this.edits.get(this.keyOf(row));
      return edit === "removed" ? [] : { ...row, ...edit?.changed };
    });
    const added = [...this.edits].flatMap(([key, edit]) =>
      edit !== "removed" && edit.added && isPresent(key) && !keys.has(key) ? edit.added : [],
    );
    return [...kept, ...added];
  }
}

/**
 * What an advisor has typed over the offered settings, kept while the files are read again. Only
 * the changes are kept, so defaults that depend on the other assets still follow the files.
 */
export class SettingsDraft {
  private name?: string;
  private rest: Partial<MarketSettings> = {};
  private assets = new RowEdits<Asset>(({ column }) => column);
  private bounds = new RowEdits<Bound>(({ assetClass }) => assetClass);

  /** `columns` has every asset of the files, used or not. */
  record({ settings: offered }: Named, { name, settings: typed }: Named, columns: string[]): void {
    this.name = name;
    const { assets, classBounds, ...rest } = changes(offered, typed);
    const present = new Set(columns);
    this.rest = rest;
    this.assets.record(offered.assets, typed.assets, (column) => present.has(column));
    this.bounds.record(offered.classBounds ?? [], typed.classBounds ?? [], () => true);
  }

  apply({ name, settings: offered }: Named, columns: string[]): Named {
    const present = new Set(columns);
    const classBounds = this.bounds.apply(offered.classBounds ?? [], () => true);
    const settings = {
      ...offered,
      ...this.rest,
      assets: this.assets.apply(offered.assets, (column) => present.has(column)),
      ...((offered.classBounds ?? classBounds.length > 0) && { classBounds }),
    };
    return { name: this.name ?? name, settings };
  }
}
