import { percent } from "@/lib/format/numbers";
import { inner, total } from "@/lib/risk/vector";
import { classesOf, hintsAtStocks } from "./classes";
import type { History } from "./history";
import { classBySwing, MOST_BILL_SWING, MOST_BOND_SWING } from "./reference-mix";
import type { AssetClass } from "./settings";
import { summariseAssets } from "./statistics";

/** With fewer returns than this, a correlation says little. */
const FEWEST_RETURNS = 20;

/**
 * The most that each class has done over years on end. Real estate funds and high-yield bonds follow
 * stocks a long way. Long Treasuries swing by up to 20% a year, and gold by up to 30%.
 */
const MOST_CORRELATION: Partial<Record<AssetClass, number>> = {
  bonds: 0.8,
  commodities: 0.7,
  property: 0.92,
};
const MOST_BOND_SWING_EVER = 0.25;
const MOST_GOLD_SWING = 0.3;

/** An asset whose returns are not those of the class that its name tells. */
export interface ClassDoubt {
  column: string;
  /** What it behaves like. */
  likely: AssetClass;
  /** Follows "named like cash, but". */
  reason: string;
  named: AssetClass;
}

function correlation(left: number[], right: number[]): number {
  const [x, y] = [left, right].map((values) => {
    const mean = total(values) / values.length;
    return values.map((value) => value - mean);
  });
  return inner(x, y) / Math.sqrt(inner(x, x) * inner(y, y)) || 0;
}

/** `given` has the classes that are settled, by column. They are evidence, and never doubted. */
export function classDoubts(
  history: History,
  given: ReadonlyMap<string, AssetClass> = new Map(),
): ClassDoubt[] {
  const { assets, returns } = history;
  const classes = classesOf(assets).map((told, i) => given.get(assets[i]) ?? told);
  const swings = summariseAssets(history).map(({ yearlySwing }) => yearlySwing);
  const stocks = [...assets.keys()].filter(
    (i) => classes[i] === "stocks" && swings[i] >= MOST_BILL_SWING,
  );
  const market = returns.map((row) => total(stocks.map((i) => row[i])));

  return assets.flatMap((column, i) => {
    const [named, swing] = [classes[i], swings[i]];
    if (!named || given.has(column)) return [];
    const own = (): number[] => returns.map((row) => row[i]);
    const doubt = (reason: string, likely: AssetClass = "stocks"): ClassDoubt => ({
      column,
      named,
      likely,
      reason,
    });
    const swung = `it swings by ${percent(swing, 0)} a year`;
    if (named === "cash" || named === "stocks") {
      const isCalm = swing < MOST_BILL_SWING;
      if (isCalm === (named === "cash")) return [];
      return doubt(isCalm ? swung.replace("by", "by only") : swung, classBySwing(swing, own()));
    }
    if (swing < MOST_BOND_SWING) return [];
    const withStocks = returns.length < FEWEST_RETURNS ? 0 : correlation(own(), market);
    if (withStocks > (MOST_CORRELATION[named] ?? 1)) {
      return doubt(`it moves with the stocks here, at a correlation of ${withStocks.toFixed(2)}`);
    }
    if (named === "property") return [];
    if (hintsAtStocks(column)) return doubt(`like stocks too, and ${swung}`);
    const most = named === "bonds" ? MOST_BOND_SWING_EVER : /gold/i.test(column) && MOST_GOLD_SWING;
    return most && swing > most ? doubt(swung) : [];
  });
}
