import { z } from "zod";
import { exponential } from "@/lib/elicitation/attitudes";
import { bestBy } from "@/lib/elicitation/best-by";
import { entropicWorth } from "@/lib/elicitation/members";
import { interpolate } from "@/lib/risk/interpolate";
import { total } from "@/lib/risk/vector";
import { aversionFor, levelFor, type AversionPath } from "./aversion-path";
import type { Comfort } from "./comfort";
import type { Profile } from "./profile";
import { asReturns } from "./sitting";
import type { ProfileSummary } from "./summary";
import { aversionAt } from "./yardstick";

/** The risk measure that advice goes by: a blend of the client's own and an entropic one. */
export const stanceSchema = z.object({
  aversion: z.number(),
  ownShare: z.number(),
});
export type Stance = z.output<typeof stanceSchema>;

/** By the years that the money stays invested: the share of the choices that is read a year at a time. */
const ONE_YEAR_SHARE = [
  [3, 1],
  [5, 0.5],
  [8, 0.1],
  [10, 0],
] as const;

/**
 * The level that a person wants of a market, were their comfort `shift` points higher. Choices put a
 * price on risk, so their part follows what the market pays. Words name an amount of risk outright.
 */
export function levelWanted(comfort: Comfort, path: AversionPath, shift = 0): number {
  const choices = comfort.choices + shift;
  const paid = levelFor(path, aversionAt(choices));
  return comfort.level + shift + comfort.choicesWeight * (paid - choices);
}

/**
 * Most people's price for risk is in proportion to its size, so over one year their best mix is all
 * stocks or none. Over many the reward outgrows that price, and their long-run aversion takes over.
 */
export function stanceOf(comfort: Comfort, path: AversionPath, yearsInvested: number): Stance {
  const { choices, choicesWeight } = comfort;
  return {
    aversion:
      choicesWeight === 1 ? aversionAt(choices) : aversionFor(path, levelWanted(comfort, path)),
    ownShare: choicesWeight * interpolate(ONE_YEAR_SHARE, yearsInvested),
  };
}

/** Aversions from 0.3 to 100, two in a hundred apart. */
const AVERSIONS = Array.from({ length: 295 }, (_, k) => 0.3 * 1.02 ** k);

/** An advisor's statements overrule words and picks: the aversion moves to the nearest that breaks them least. */
export function obeying(stance: Stance, { statements, amount }: Profile): Stance {
  const breach = (aversion: number): number =>
    total(
      statements.map(({ answer: { preferred, over, indifferent } }) => {
        const [one, other] = [preferred, over].map((side) =>
          exponential(aversion)(asReturns(side, amount)),
        );
        return indifferent ? Math.abs(other - one) : Math.max(0, other - one);
      }),
    );
  if (breach(stance.aversion) === 0) return stance;
  const distance = (aversion: number): number => Math.abs(Math.log(aversion / stance.aversion));
  const aversion = bestBy(AVERSIONS, (each) => -breach(each) - 1e-9 * distance(each));
  return { ...stance, aversion };
}

export function readingFor(yearsInvested: number): NonNullable<ProfileSummary["reading"]> {
  const share = interpolate(ONE_YEAR_SHARE, yearsInvested);
  if (share === 1) return "one_year";
  return share > 0 ? "blend" : "long_run";
}

/** The blend is convex and law invariant, as its parts are, so the two programs take it as they do those. */
export function withStance(profile: Profile, { aversion, ownShare }: Stance): Profile {
  if (ownShare === 1) return profile;
  const blend =
    <Input>(own: (input: Input) => number, entropic: (input: Input) => number) =>
    (input: Input): number =>
      (1 - ownShare) * entropic(input) + (ownShare > 0 ? ownShare * own(input) : 0);
  return {
    ...profile,
    pooled: blend(profile.pooled, exponential(aversion)),
    worthOf: blend(profile.worthOf, (appraisal) => entropicWorth(appraisal, aversion)),
    // They were about one period alone, and the blend need not agree with them.
    upheld: [],
  };
}
