import { z } from "zod";
import { listed } from "@/lib/format/lists";
import { count } from "@/lib/format/numbers";
import { constraintsSchema } from "@/lib/portfolio/constraints";
import { marketSchema } from "@/lib/portfolio/market";
import { ascendingOrder, inner, total } from "@/lib/risk/vector";
import { crisesOf, standInSchema } from "./assumptions/crises";
import { BLOCK_MONTHS, BLOCK_SEED, drawBlocks, isResampled } from "./blocks";
import { boughtFundSchema } from "./bought-funds";
import { constraintsOf } from "./bounds";
import { DAYS_A_YEAR, toIso } from "./calendar";
import { modelReturns, type ReturnModel } from "./expected-returns";
import type { History } from "./history";
import { selectHistory } from "./select-history";
import { ASSET_CLASSES, CASH_NAME, type MarketSettings } from "./settings";
import { STANDARD_IDS } from "./standard-assets";
import { deepestFall, variance } from "./statistics";
import { growthOver, overlappingWindows, type Window, type Windows } from "./windows";
import { duration } from "./wording";

const FEW_YEARS = 15;
const FEW_SEPARATE_PERIODS = 8;
const BAD_MARKET_FALL = 0.2;
const STRETCHES = 3;

export const periodSchema = z.object({ from: z.string(), to: z.string() });

/** What each asset really returned over some dates, net of fees. */
const stretchSchema = periodSchema.extend({
  name: z.string().optional(),
  returns: z.array(z.number()),
});
export type Stretch = z.output<typeof stretchSchema>;

export const scenariosSchema = z
  .object({
    market: marketSchema,
    constraints: constraintsSchema,
    /** In the market's order, with cash last. */
    assets: z.array(
      z.object({
        name: z.string(),
        /** Not stored: it is added from the version when the set is loaded. */
        id: z.string().optional(),
        assetClass: z.enum(ASSET_CLASSES),
        fee: z.number(),
        fund: boughtFundSchema.optional(),
        standard: z.enum(STANDARD_IDS).optional(),
      }),
    ),
    /** The first and last day of each scenario or, if `resampled`, of the history that it draws on. */
    periods: z.array(periodSchema),
    /** Where each scenario joins twelve-month blocks, drawn with this seed. */
    resampled: z.object({ seed: z.int() }).optional(),
    /** Where the scenarios are not history as it happened. Read it through `worstStretches`. */
    stretches: z.array(stretchSchema).optional(),
    /** From assumptions. `periods` then hold only their date, and `stretches` the table's crises. */
    generated: z.object({ standIns: z.array(standInSchema) }).optional(),
    warnings: z.array(z.string()),
  })
  .describe("ScenarioSet.scenarios");
export type Scenarios = z.output<typeof scenariosSchema>;

/** "The market" in each row: its assets weighted by variance, so that the risky ones decide. */
function riskyMix(returns: number[][]): number[] {
  const weights = returns[0].map((_, i) => variance(returns.map((row) => row[i])));
  const sum = total(weights) || 1;
  return returns.map((row) => inner(row, weights) / sum);
}

function warningsOn(
  history: History,
  { edges, gaps }: Windows,
  months: number,
  scenarios: number,
): string[] {
  const warnings: string[] = [];
  const missing = total(gaps.map((row) => edges[row + 1] - edges[row]));
  const days = edges[edges.length - 1] - edges[0] - missing;
  const separate = Math.floor(Math.round((days / DAYS_A_YEAR) * 12) / months);
  if (Math.round(days / DAYS_A_YEAR) < FEW_YEARS || separate < FEW_SEPARATE_PERIODS) {
    warnings.push(
      `The ${count(scenarios, "scenario")} rest on ${duration(days)} of history, which ` +
        `hold only ${count(separate, `separate ${months}-month period`)}. The future may be ` +
        `worse than any of them.`,
    );
  }
  const fall = deepestFall(riskyMix(history.returns));
  if (fall < BAD_MARKET_FALL) {
    warnings.push(
      `These dates include no bad market: the riskier assets together never fell by more than ` +
        `${Math.ceil(fall * 100)}%. Allocations may be bolder than a longer history would allow.`,
    );
  }
  if (gaps.length > 0) {
    const spans = gaps.map((row) => `${toIso(edges[row])} to ${toIso(edges[row + 1])}`);
    warnings.push(`Scenarios that would span a gap in the dates are left out: ${listed(spans)}.`);
  }
  return warnings;
}

const byScenario = (columns: number[][]): number[][] =>
  columns[0].map((_, s) => columns.map((column) => column[s]));

/** Up to three rows that share no day, from the market's worst onward. */
function worstOf(returns: number[][], periods: Scenarios["periods"]): Stretch[] {
  const worst: Stretch[] = [];
  for (const s of ascendingOrder(riskyMix(returns))) {
    if (worst.length >= STRETCHES) break;
    const { from, to } = periods[s];
    if (worst.every((other) => other.to < from || to < other.from)) {
      worst.push({ from, to, returns: returns[s] });
    }
  }
  return worst;
}

/** One row an asset. A scenario compounds its stretch of every leg. */
function movedGrowth(
  { swings, expected }: ReturnModel,
  legs: Window[][],
  years: number,
): number[][] {
  return swings.map((returns, i) => {
    const byLeg = legs.map((leg) => growthOver(leg, returns));
    const growth = byLeg.reduce((sofar, leg) => sofar.map((value, s) => value * leg[s]));
    const { used, history } = expected[i];
    // History's own mean is a target too where legs are drawn, so that the draw adds no luck.
    const target = used ?? (legs.length > 1 ? history : undefined);
    if (target === undefined) return growth;
    // Scaling, unlike adding, reaches the mean exactly and takes no return below −100%.
    const shift = (1 + target) ** years / (total(growth) / growth.length);
    return growth.map((value) => value * shift);
  });
}

/** Returns over the horizon, net of fees, each scenario as likely as the next. */
export function buildScenarios(
  history: History,
  settings: MarketSettings,
  horizonMonths: number,
): Scenarios {
  const found = overlappingWindows(selectHistory(history, settings), horizonMonths);
  const { windows, edges } = found;
  const model = modelReturns(history, settings);
  const { chosen, classes, bills, expected } = model;
  const resampled = isResampled(horizonMonths);
  const years = horizonMonths / 12;
  const { cash } = settings;

  const netOfFees = (growth: number[], i: number): number[] =>
    growth.map((value) => value * (1 - settings.assets[i].fee) ** years - 1);
  const legs = resampled ? drawBlocks(chosen, horizonMonths) : [windows];
  const columns = movedGrowth(model, legs, years).map(netOfFees);
  const pastGrowth = chosen.assets.map((_, i) =>
    growthOver(
      windows,
      chosen.returns.map((row) => row[i]),
    ),
  );
  const past = pastGrowth.map(netOfFees);
  const assets: Scenarios["assets"] = settings.assets.map(
    ({ name, assetClass, fee, fund, standard }) => ({
      name,
      assetClass,
      fee,
      ...(fund && { fund }),
      ...(standard && { standard }),
    }),
  );
  if (cash) {
    const cashReturn = Math.expm1(Math.log1p(cash.rate) * years);
    columns.push(legs[0].map(() => cashReturn));
    past.push(windows.map((_, s) => (bills === undefined ? cashReturn : pastGrowth[bills][s] - 1)));
    assets.push({ name: CASH_NAME, assetClass: "cash", fee: 0 });
  }

  const scenarios = {
    market: { assets: assets.map(({ name }) => name), returns: byScenario(columns) },
    constraints: constraintsOf(settings, classes),
    assets,
    ...(resampled ? { resampled: { seed: BLOCK_SEED } } : {}),
  };
  const { assumptions } = history;
  if (assumptions) {
    const { crises, standIns } = crisesOf({ assumptions, settings });
    const periods = legs[0].map(() => ({ from: assumptions.asOf, to: assumptions.asOf }));
    return { ...scenarios, periods, stretches: crises, generated: { standIns }, warnings: [] };
  }

  const datesOf = ({ start, end }: Window): Scenarios["periods"][number] => ({
    from: toIso(edges[start] + 1),
    to: toIso(edges[end]),
  });
  const dated = windows.map(datesOf);
  const whole = datesOf({ start: 0, end: edges.length - 1 });
  const isAsItHappened = !resampled && expected.every(({ used }) => used === undefined);
  return {
    ...scenarios,
    periods: resampled ? legs[0].map(() => whole) : dated,
    ...(isAsItHappened ? {} : { stretches: worstOf(byScenario(past), dated) }),
    warnings: warningsOn(chosen, found, Math.min(horizonMonths, BLOCK_MONTHS), legs[0].length),
  };
}

/** The market's three worst stretches of the horizon's length that share no day, or its table's crises. */
export function worstStretches({
  market,
  periods,
  stretches,
}: Pick<Scenarios, "market" | "periods" | "stretches">): Stretch[] {
  return stretches ?? worstOf(market.returns, periods);
}
