import { bestBy } from "@/lib/elicitation/best-by";
import type { Option } from "@/lib/elicitation/question";
import { spokenFigure } from "@/lib/format/money";
import { portfolioDistribution, type Market } from "@/lib/portfolio/market";
import { brokenConstraints } from "@/lib/portfolio/rules";
import { aversionFor, aversionPath, type AversionPath } from "@/lib/profile/aversion-path";
import { shareOfStocks } from "@/lib/profile/frontier";
import { formProfile, type Profile } from "@/lib/profile/profile";
import { riskLevel } from "@/lib/profile/risk-level";
import { withStance } from "@/lib/profile/stance";
import { tailMean, type Distribution } from "@/lib/risk/distribution";
import type { Vector } from "@/lib/risk/vector";
import { bearableLossOf } from "./afford";
import { advise, withBounds, type Situation } from "./advise";
import { CAPACITY_LEVEL } from "./circumstances";
import type { ClosingKind, ClosingMix } from "./closing";
import { chargedMarket } from "./extra-fee";
import { stanceBeforePick, type Term } from "./long-run";
import { modelMix } from "./model-funds";
import { ownBounds } from "./models";
import { axiomsOf } from "./opening";
import { outlook } from "./outlook";
import { sittingOf } from "./reading";
import type { Responses, ScenarioSet } from "./recommendation";

/** In points of risk level: how far off the other two mixes should be, and must be. */
const STEPS = { usual: 8, least: 4 };
/** Models are as far apart as the firm made them, so the next on each side is shown. */
const MODEL_STEPS = { usual: 0, least: 1 };

/** In 100. The first is the bad result that a recommendation states. Three would hide half the swing. */
const CHANCES = [5, 20, 50, 20, 5];

/** A mix on offer, and the aversion that picking it would give the client. */
export interface ClosingOffer {
  mix: ClosingMix;
  aversion?: number;
}

export interface ClosingInput extends Situation {
  person: Responses;
  term: Term;
  /** The same assets over twelve months, where the horizon is another. */
  yearly?: ScenarioSet;
}

export interface Rated {
  weights: Vector;
  level: number;
  stocks: number | null;
  worth: number;
}

/** The allowed mix that is worth most, beside a safer and a bolder one. None where that leaves no choice. */
export function threeOf<Mix extends Rated>(
  mixes: Mix[],
  isAllowed: (mix: Mix) => boolean,
  { usual, least }: typeof STEPS,
): [ClosingKind, Mix][] {
  const firstAllowed = (some: Mix[], rank: (mix: Mix) => number): Mix | undefined =>
    some.toSorted((a, b) => rank(a) - rank(b)).find(isAllowed);
  const suggested = firstAllowed(mixes, ({ worth }) => -worth);
  if (!suggested) return [];
  const beside = (kind: ClosingKind, side: number): [ClosingKind, Mix][] => {
    const distance = ({ level }: Mix): number => side * (level - suggested.level);
    const apart = mixes.filter((mix) => distance(mix) >= least);
    const found = firstAllowed(apart, (mix) => Math.abs(distance(mix) - usual));
    return found ? [[kind, found]] : [];
  };
  const [safer, bolder] = [beside("safer", -1), beside("bolder", 1)];
  return safer.length + bolder.length > 0 ? [...safer, ["suggested", suggested], ...bolder] : [];
}

/** The average of the returns within each of `CHANCES`, from the worst up. */
function picture(returns: Distribution, amount: number): Option {
  const sumBelow = (share: number): number => (share > 0 ? share * tailMean(returns, share) : 0);
  const chances = new Map<number, number>();
  let below = 0;
  for (const chance of CHANCES) {
    const sum = sumBelow((below + chance) / 100) - sumBelow(below / 100);
    const outcome = spokenFigure((100 * amount * sum) / chance);
    chances.set(outcome, (chances.get(outcome) ?? 0) + chance);
    below += chance;
  }
  const outcomes = [...chances.keys()];
  if (outcomes.length === 1) return { sure: outcomes[0] };
  return { outcomes, probabilities: [...chances.values()].map((chance) => chance / 100) };
}

interface Offered extends Rated {
  market: Market;
  model?: { name: string; extraFee?: number };
}

function modelsIn(input: ClosingInput, profile: Profile): Offered[] {
  const { set, models, bounds } = input;
  const limits = ownBounds(set, withBounds(set, bounds));
  const isStock = set.assets.map(({ assetClass }) => assetClass === "stocks");
  return models.flatMap((model) => {
    const mix = modelMix(set, model);
    if (!mix || brokenConstraints(set.market, limits, mix.weights).length > 0) return [];
    const { weights, extraFee } = mix;
    const market = chargedMarket(set, extraFee);
    return {
      weights,
      market,
      model: { name: model.name, extraFee },
      level: riskLevel({ ...set, market }, weights),
      stocks: shareOfStocks({ isStock }, weights),
      worth: profile.pooled(portfolioDistribution(market, weights)),
    };
  });
}

function advised(input: ClosingInput, path: AversionPath): Offered {
  const { set, person } = input;
  const { weights } = advise({
    ...input,
    modelsOnly: false,
    from: "survey",
    people: [person],
    wanted: { kind: "best" },
  });
  const [level, stocks] = [riskLevel(set, weights), shareOfStocks(path, weights)];
  return { weights, market: set.market, level, stocks, worth: Infinity };
}

function pathFor({ set, bounds, term }: ClosingInput): AversionPath {
  if (!set.base && bounds.length === 0) return term.path;
  return aversionPath({ ...set, constraints: withBounds(set, bounds) });
}

/**
 * The mix that the answers point to, beside a safer and a bolder one, all within what the client can
 * afford. Each is pictured with the bad result that a recommendation states.
 */
export function findClosingOffers(input: ClosingInput): ClosingOffer[] {
  const { set, yearly = set, amount, person, term, modelsOnly, maxLevel = Infinity } = input;
  const own = formProfile(sittingOf(person, amount), amount, axiomsOf(person).scaleInvariant);
  const stance = stanceBeforePick(person, own, term);
  const profile = withStance(own, stance);
  const path = pathFor(input);
  const returnsOf = ({ market, weights }: Offered): Distribution =>
    portfolioDistribution(market, weights);
  const isAllowed = (mix: Offered): boolean =>
    mix.worth === Infinity ||
    (mix.level <= maxLevel &&
      -tailMean(returnsOf(mix), CAPACITY_LEVEL) <= bearableLossOf([person]));
  const onPath = (): Offered[] => {
    const mixes = path.candidates.map((mix) => ({
      ...mix,
      market: set.market,
      worth: profile.worthOf(mix.appraisal),
    }));
    // A limit or the one-year measure takes the advice off the path, and only the programs can say where.
    const isOnPath = stance.ownShare === 0 && isAllowed(bestBy(mixes, ({ worth }) => worth));
    return isOnPath ? mixes : [advised(input, path), ...mixes];
  };
  const three =
    modelsOnly && input.models.length > 0
      ? threeOf(modelsIn(input, profile), isAllowed, MODEL_STEPS)
      : threeOf(onPath(), isAllowed, STEPS);
  const suggested = three.find(([kind]) => kind === "suggested")?.[1];
  return three.map(([kind, mix]) => {
    const { level, stocks, weights, model } = mix;
    const { bad } = outlook(chargedMarket(yearly, model?.extraFee), Array.from(weights), amount);
    const option = picture(returnsOf(mix), amount);
    const apart = level - (suggested?.level ?? level);
    // A point past half way, since the programs land within a point of the path.
    const moved = level - apart / 2 + Math.sign(apart);
    return {
      mix: {
        kind,
        option,
        level,
        stocks,
        badYear: Math.round(bad),
        ...(model && { model: model.name }),
      },
      ...(apart !== 0 && { aversion: aversionFor(path, model ? level : moved) }),
    };
  });
}
