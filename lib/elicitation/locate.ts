import { inner } from "@/lib/risk/vector";
import { chanceOfChoosing } from "./belief";
import { topBy } from "./best-by";
import { roundTo, withBonus } from "./money";
import { quantilesOf, type Outlook, type Prospect } from "./outlook";
import type { Option } from "./question";

const CONTENDERS = 10;
const SIDES = 14;
const PAIRS_REFINED = 8;
const SPLITS = [0.25, 0.38, 0.5, 0.62, 0.75];

type Side = Pick<Prospect, "option" | "unit" | "sketchWorth">;

/** The candidates that are best for the most guesses, each with that share of the belief. */
function contendersOf({ prospects, weights }: Outlook): { prospect: Prospect; share: number }[] {
  const shares = prospects.map((prospect) => ({
    prospect,
    share: weights.reduce((sum, weight, g) => sum + (prospect.regret[g] === 0 ? weight : 0), 0),
  }));
  return topBy(shares, ({ share }) => share, CONTENDERS).filter(({ share }) => share > 0);
}

/** Scores the chances that each guess answers "first" by how much the answer would teach. */
function teacher(outlook: Outlook): (chances: number[]) => number {
  const { weights } = outlook;
  const contenders = contendersOf(outlook);
  const mass = contenders.reduce((sum, { share }) => sum + share, 0);
  const usual = weights.map((_, g) =>
    contenders.reduce((sum, { prospect, share }) => sum + (share / mass) * prospect.regret[g], 0),
  );
  const usualMean = inner(weights, usual);
  const surprises = contenders.map(({ prospect: { regret, expectedRegret } }) =>
    weights.map((weight, g) => weight * (regret[g] - usual[g] - expectedRegret + usualMean)),
  );
  return (chances) => {
    const first = inner(weights, chances);
    const explained = contenders.reduce(
      (sum, { share }, k) => sum + share * inner(surprises[k], chances) ** 2,
      0,
    );
    return explained / (first * (1 - first));
  };
}

/** Likely sketches, sketches from all over the market, and a sure amount. */
function sidesOf(outlook: Outlook): Side[] {
  const likely = topBy(outlook.prospects, ({ expectedRegret }) => -expectedRegret);
  const last = likely.length - 1;
  const picks = Array.from({ length: SIDES }, (_, i) =>
    Math.round(last * (i / (SIDES - 1)) ** 1.5),
  );
  const sure = { option: { sure: 0 }, unit: 1, sketchWorth: outlook.weights.map(() => 0) };
  return [
    sure,
    ...[...new Set(picks)].map((i) => likely[i]).filter(({ option }) => !("sure" in option)),
  ];
}

/**
 * Comparisons that tell apart the clients who need different portfolios, the most telling first.
 * The side that would lose gets a bonus, so that the answer could go either way.
 */
export function proposeLocating(outlook: Outlook): [Option, Option][] {
  const { amount, weights, noises } = outlook;
  const teaches = teacher(outlook);
  const score = (leads: number[], bonus: number): number =>
    teaches(leads.map((lead, g) => chanceOfChoosing(lead - bonus, noises[g])));
  const sides = sidesOf(outlook);
  const pairs = sides.flatMap((first, i) =>
    sides.slice(0, i).map((second) => ({
      first,
      second,
      leads: first.sketchWorth.map((worth, g) => worth - second.sketchWorth[g]),
    })),
  );
  const promising = topBy(pairs, ({ leads }) => score(leads, inner(weights, leads)), PAIRS_REFINED);
  const proposals = promising.flatMap(({ first, second, leads }) =>
    [inner(weights, leads), ...quantilesOf(leads, weights, SPLITS)].map((lead) => {
      const bonus = roundTo(
        lead >= 0 ? Math.max(second.unit, "sure" in second.option ? first.unit : 0) : first.unit,
        lead * amount,
      );
      const options: [Option, Option] = [
        withBonus(first.option, Math.max(0, -bonus)),
        withBonus(second.option, Math.max(0, bonus)),
      ];
      return { options, value: score(leads, bonus / amount) };
    }),
  );
  return topBy(proposals, ({ value }) => value).map(({ options }) => options);
}
