import { portfolioDistribution, type Market } from "@/lib/portfolio/market";
import { leastRisk } from "@/lib/portfolio/pessimistic";
import { toDistribution } from "@/lib/risk/distribution";
import { pessimisticRisk, type RiskMix } from "@/lib/risk/pessimistic";
import { inner } from "@/lib/risk/vector";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import type { Answer, Axioms } from "@/lib/robust/preferences";
import type { Random } from "../support/random";

const WEEKS = 13;
const STOCKS = 4;

export const CLIENT: RiskMix = { levels: [0.2, 1], mix: [0.1, 0.9] };
export const CVAR: RiskMix = { levels: [0.2], mix: [1] };
const MEAN: RiskMix = { levels: [1], mix: [1] };

const SETS: [string, Axioms][] = [
  ["R_El", { lawInvariant: false, scaleInvariant: false }],
  ["R_CE", { lawInvariant: false, scaleInvariant: true }],
  ["R_LE", { lawInvariant: true, scaleInvariant: false }],
  ["R_CLE", { lawInvariant: true, scaleInvariant: true }],
];

/** How one method's portfolio did in one draw, as returns. */
export interface Trial {
  /** Its risk to the client over the 13 weeks, less the least possible. */
  regret: number;
  nextWeek: number;
}

export interface Results {
  /** The numbers of certainty equivalents. */
  counts: number[];
  /** For each set, the trials at each of `counts`. */
  sets: { name: string; byCount: Trial[][] }[];
  /** The methods that ask nothing: two guesses at the client's measure, and that measure itself. */
  rivals: { name: string; trials: Trial[] }[];
}

interface Draw {
  market: Market;
  nextWeek: number[];
  /** The client's risk at their own best portfolio. */
  least: number;
}

interface Group {
  answers: Answer[];
  draws: Draw[];
}

export function assertEnoughHistory({ assets, returns }: Market): void {
  if (assets.length >= STOCKS && returns.length >= 2 * WEEKS) return;
  throw new Error(
    `The experiment needs ${STOCKS} assets and ${2 * WEEKS} periods, not ${assets.length} and ${returns.length}.`,
  );
}

/** The questions come from the first half of the history, and the weeks invested from the second. */
function halfway({ returns }: Market): number {
  return Math.floor(returns.length / 2);
}

function askCertaintyEquivalent(history: Market, random: Random): Answer {
  const stock = random.index(history.assets.length);
  const start = random.index(halfway(history) - WEEKS + 1);
  const outcomes = history.returns.slice(start, start + WEEKS).map((week) => week[stock]);
  const sure = -pessimisticRisk(toDistribution(outcomes), CLIENT);
  return { preferred: { outcomes }, over: { sure }, indifferent: true };
}

function drawStocks(history: Market, random: Random): Draw {
  const stocks = random.shuffled([...history.assets.keys()]).slice(0, STOCKS);
  const pick = (week: number[]): number[] => stocks.map((stock) => week[stock]);
  const week = halfway(history) + random.index(history.returns.length - halfway(history));
  const market = {
    assets: stocks.map((stock) => history.assets[stock]),
    returns: history.returns.slice(week - WEEKS, week).map(pick),
  };
  const least = leastRisk({ market, constraints: {}, ...CLIENT }).risk;
  return { market, nextWeek: pick(history.returns[week]), least };
}

/** A long list of answers is slow to calibrate and varies little, so `count` draws share one. */
function shareAnswers(history: Market, random: Random, draws: Draw[], count: number): Group[] {
  const size = Math.max(count, 1);
  return Array.from({ length: Math.ceil(draws.length / size) }, (_, k) => ({
    answers: Array.from({ length: count }, () => askCertaintyEquivalent(history, random)),
    draws: draws.slice(k * size, (k + 1) * size),
  }));
}

function judge({ market, nextWeek, least }: Draw, weights: number[]): Trial {
  return {
    regret: pessimisticRisk(portfolioDistribution(market, weights), CLIENT) - least,
    nextWeek: inner(nextWeek, weights),
  };
}

/** Delage and Li's Section 4. Every method meets the same draws, and every set the same answers. */
export function runTrials(
  history: Market,
  random: Random,
  drawCount: number,
  counts: number[],
): Results {
  const draws = Array.from({ length: drawCount }, () => drawStocks(history, random));
  const groups = counts.map((count) => shareAnswers(history, random, draws, count));
  const byAnswers = (axioms: Axioms, { answers, draws }: Group): Trial[] => {
    const calibration = calibrate({ amount: 1, axioms, answers });
    return draws.map((draw) => judge(draw, allocate(draw.market, {}, calibration).weights));
  };
  const byMeasure = (measure: RiskMix): Trial[] =>
    draws.map((draw) =>
      judge(draw, leastRisk({ market: draw.market, constraints: {}, ...measure }).weights),
    );
  return {
    counts,
    sets: SETS.map(([name, axioms]) => ({
      name,
      byCount: groups.map((atCount) => atCount.flatMap((group) => byAnswers(axioms, group))),
    })),
    rivals: [
      { name: "Least CVaR", trials: byMeasure(CVAR) },
      { name: "Best mean", trials: byMeasure(MEAN) },
      { name: "True measure", trials: byMeasure(CLIENT) },
    ],
  };
}
