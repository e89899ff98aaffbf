import { entropicRisk } from "@/lib/compromise/entropic";
import { bestEntropicMix } from "@/lib/compromise/entropic-mix";
import { modelReturns, type ExpectedReturn } from "@/lib/market/expected-returns";
import type { History } from "@/lib/market/history";
import { buildScenarios } from "@/lib/market/scenarios";
import type { MarketSettings } from "@/lib/market/settings";
import type { Constraints } from "@/lib/portfolio/constraints";
import { assertFeasible } from "@/lib/portfolio/feasibility";
import type { Market } from "@/lib/portfolio/market";
import { DEFAULT_MIN_POSITION, withMinPosition } from "@/lib/portfolio/min-position";
import { riskLevel } from "@/lib/profile/risk-level";
import { allocationLines, type AllocationLine } from "./allocation";
import { outlook } from "./outlook";

const HORIZON_MONTHS = 12;

/** Entropic clients, with the aversion of each to a year's return. */
const SAMPLE_CLIENTS = [
  { client: "Cautious", aversion: 10 },
  { client: "Middling", aversion: 2 },
  { client: "Bold", aversion: 1 },
];

export interface ExpectedReturnRow extends ExpectedReturn {
  asset: string;
  used: number;
}

/** Figures are returns over one year. */
export interface SampleMix {
  client: string;
  lines: Omit<AllocationLine, "amount">[];
  level: number;
  mean: number;
  /** The mean of the worst 5 in 100 scenarios. */
  bad: number;
}

export interface MarketPreview {
  expectedReturns: ExpectedReturnRow[];
  mixes: SampleMix[];
}

interface Version {
  history: History;
  settings: MarketSettings;
}

export function expectedReturnRows({ history, settings }: Version): ExpectedReturnRow[] {
  return modelReturns(history, settings).expected.map((row, i) => ({
    ...row,
    asset: settings.assets[i].name,
    used: row.used ?? row.history,
  }));
}

/** An entropic client's best weights, with no position under `minPosition`. */
export function sampleMix(
  market: Market,
  constraints: Constraints,
  aversion: number,
  minPosition: number,
): number[] {
  return withMinPosition(constraints, minPosition, (narrowed) => {
    const weights = bestEntropicMix(market, narrowed, aversion);
    return { weights, score: -entropicRisk(market, weights, aversion).risk };
  }).weights;
}

/** What some settings would lead to, before they are saved. */
export function previewSettings({
  minPosition = DEFAULT_MIN_POSITION,
  ...version
}: Version & { minPosition?: number }): MarketPreview {
  const { market, constraints } = buildScenarios(version.history, version.settings, HORIZON_MONTHS);
  assertFeasible(market, constraints);
  const mixes = SAMPLE_CLIENTS.map(({ client, aversion }): SampleMix => {
    const weights = sampleMix(market, constraints, aversion, minPosition);
    const { mean, bad } = outlook(market, weights, 1);
    return {
      client,
      lines: allocationLines(market.assets, weights, 1).map(({ amount, ...line }) => line),
      level: riskLevel({ market, horizonMonths: HORIZON_MONTHS }, weights),
      mean,
      bad,
    };
  });
  return { expectedReturns: expectedReturnRows(version), mixes };
}
