import type { Market } from "@/lib/portfolio/market";
import { chanceCareless, chanceSteady } from "./belief";
import { decide } from "./decision";
import { shareOfStocks, type Frontier } from "./frontier";
import type { Profile } from "./profile";
import { riskLevel } from "./risk-level";
import type { Estimate, ProfileSummary } from "./summary";

/** With the margins, this gives a range its stated confidence. */
const RANGE_MASS = 0.88;
/** Each end of a range moves out by this much, for the gaps between candidates and the panel's misfit. */
const LEVEL_MARGIN = 2;
const STOCKS_MARGIN = 0.02;
const SAME_LEVEL = 3;
/** The chance that the answers were careless, above which they are flagged. */
const TOO_UNSTEADY = 0.15;

/** How the person answered, whatever they said. */
export function conductOf({
  belief,
  slips,
}: Profile): Pick<ProfileSummary, "steadiness" | "slips" | "changed"> {
  let steadiness: ProfileSummary["steadiness"] = chanceSteady(belief) > 0.5 ? "steady" : "ordinary";
  if (chanceCareless(belief) > TOO_UNSTEADY) steadiness = "unsteady";
  return {
    steadiness,
    slips,
    ...(belief.changed !== undefined && { changed: belief.changed > 0.5 }),
  };
}

/** Where the `recommended` mix is next to the best candidate, it is the finer measure of the client. */
export function summarise(
  profile: Profile,
  market: Market,
  frontier: Frontier,
  recommended: number[],
): ProfileSummary {
  const { sample } = profile;
  const { candidates, horizonMonths } = frontier;
  const { best, picks } = decide(
    sample,
    candidates.map(({ appraisal }) => appraisal),
  );
  const level = riskLevel({ market, horizonMonths }, recommended);
  const stocks = shareOfStocks(frontier, recommended);
  const isOwn = Math.abs(level - candidates[best].level) <= SAME_LEVEL;
  const estimate = (figure: "level" | "stocks", own: number, margin: number): Estimate => {
    const values = candidates.map((candidate) => candidate[figure] ?? 0);
    const likely = isOwn ? own : values[best];
    const picked = new Float64Array(picks).map((k) => values[k]);
    const [low, high] = sample.shortestInterval(picked, RANGE_MASS, likely);
    return {
      low: Math.min(likely, Math.max(low - margin, Math.min(...values))),
      likely,
      high: Math.max(likely, Math.min(high + margin, Math.max(...values))),
    };
  };
  return {
    level: estimate("level", level, LEVEL_MARGIN),
    stocks: stocks === null ? null : estimate("stocks", stocks, STOCKS_MARGIN),
    ...conductOf(profile),
  };
}
