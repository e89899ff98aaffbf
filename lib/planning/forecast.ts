import { z } from "zod";
import { yearBlocks, type Blocks, type ReturnHistory } from "./blocks";
import { cashFlowsOf } from "./cash-flows";
import type { EfficientMix } from "./efficient-mixes";
import { findLevers, leverSchema, LONGEST_WAIT_YEARS } from "./levers";
import { planPaths } from "./paths";
import { chanceOfSuccess, project, type ProjectedYear, type Projection } from "./project";
import type { DatedTerms } from "./terms";

/** The share of paths that do worse than "a poor case". */
export const POOR_CASE = 0.1;

/** The search for the level that a goal needs first tries every this many levels. */
const STRIDE = 5;

const projectedYearSchema = z.object({
  year: z.int(),
  p10: z.number(),
  p25: z.number(),
  p50: z.number(),
  p75: z.number(),
  p90: z.number(),
  ranOut: z.number(),
}) satisfies z.ZodType<ProjectedYear>;

const prospectSchema = z.object({
  chance: z.number(),
  end: projectedYearSchema,
  afterTax: projectedYearSchema
    .optional()
    .describe("The end, had it all been taken out and taxed."),
  runsOutInYear: z.int().nullable().describe("By when 1 path in 10 has run out, if that many do."),
});
export type Prospect = z.output<typeof prospectSchema>;

export const forecastSchema = z.object({
  prospects: z.array(prospectSchema).describe("One for each mix, all on the same paths."),
  years: z.array(projectedYearSchema).describe("Of the first mix."),
  needs: z
    .object({ level: z.number(), chance: z.number(), isEnough: z.boolean() })
    .describe("The lowest risk level that reaches the aim, or else the one that comes nearest."),
  levers: z.array(leverSchema).describe("Empty where the first mix reaches the aim."),
});
export type Forecast = z.output<typeof forecastSchema>;

export interface ForecastRequest {
  terms: DatedTerms;
  amount: number;
  history: ReturnHistory;
  /** The levers are worked out for the first. */
  mixes: { weights: number[]; level: number }[];
  efficient: EfficientMix[];
}

function prospectOf({ chanceOfSuccess: chance, years, afterTax }: Projection): Prospect {
  const runsOutInYear = years.find(({ ranOut }) => ranOut >= POOR_CASE)?.year ?? null;
  return { chance, end: years[years.length - 1], ...(afterTax && { afterTax }), runsOutInYear };
}

/** One mix's part of a `forecast`, on the same paths. */
export function prospect(
  request: Pick<ForecastRequest, "terms" | "amount" | "history"> & { weights: number[] },
): Prospect {
  const { terms, amount, history, weights } = request;
  const cashFlows = cashFlowsOf(terms, amount);
  const paths = planPaths(history, cashFlows.years);
  return prospectOf(project(cashFlows, yearBlocks(history, weights, terms), paths));
}

type Tried = Pick<Forecast["needs"], "level" | "chance">;

/** More risk does not always help, so this scans upward where a bisection could miss. */
function levelsTried(
  efficient: EfficientMix[],
  aim: number,
  chanceOf: (weights: number[]) => number,
): Tried[] {
  const attempt = ({ level, weights }: EfficientMix): Tried => ({
    level,
    chance: chanceOf(weights),
  });
  const tried: Tried[] = [];
  for (const [k, mix] of efficient.entries()) {
    if (k % STRIDE !== 0 && k !== efficient.length - 1) continue;
    const result = attempt(mix);
    if (result.chance >= aim) {
      return [...efficient.slice(Math.max(0, k - STRIDE + 1), k).map(attempt), result];
    }
    tried.push(result);
  }
  return tried;
}

function neededLevel(tried: Tried[], aim: number): Forecast["needs"] {
  const [lowest] = tried.filter(({ chance }) => chance >= aim).sort((a, b) => a.level - b.level);
  if (lowest) return { ...lowest, isEnough: true };
  const [nearest] = tried.toSorted((a, b) => b.chance - a.chance || a.level - b.level);
  return { ...nearest, isEnough: false };
}

/** Projects a plan under each mix, and works out what it would take to reach the chance it aims for. */
export function forecast({ terms, amount, history, mixes, efficient }: ForecastRequest): Forecast {
  const cashFlows = cashFlowsOf(terms, amount);
  const wait = terms.goal.kind === "purchase" ? LONGEST_WAIT_YEARS : 0;
  const paths = planPaths(history, cashFlows.years + wait);
  const blocksOf = (weights: number[]): Blocks => yearBlocks(history, weights, terms);

  const projections = mixes.map(({ weights }) => project(cashFlows, blocksOf(weights), paths));
  const prospects = projections.map(prospectOf);
  const own = { level: mixes[0].level, chance: prospects[0].chance };
  const tried = levelsTried(efficient, terms.confidence, (weights) =>
    chanceOfSuccess(cashFlows, blocksOf(weights), paths),
  );
  const blocks = blocksOf(mixes[0].weights);
  return {
    prospects,
    years: projections[0].years,
    needs: neededLevel([...tried, own], terms.confidence),
    levers:
      own.chance >= terms.confidence
        ? []
        : findLevers(terms, (changed) =>
            chanceOfSuccess(cashFlowsOf(changed, amount), blocks, paths),
          ),
  };
}
