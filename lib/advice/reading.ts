import { reviewAnswers, reviewGambles } from "@/lib/exact-survey/review-answers";
import { standingAnswers } from "@/lib/exact-survey/standing-answers";
import type { Constraints } from "@/lib/portfolio/constraints";
import { scenarioProbabilities, type Market } from "@/lib/portfolio/market";
import type { Frontier } from "@/lib/profile/frontier";
import { calibrateProfile } from "@/lib/profile/pooled-answers";
import { portfoliosInQuestion } from "@/lib/profile/portfolios";
import { allowedBy, estimateWorth, formProfile, type Profile } from "@/lib/profile/profile";
import { asReturns, type Sitting } from "@/lib/profile/sitting";
import { withStance } from "@/lib/profile/stance";
import type { Payoff } from "@/lib/risk/payoff";
import { calibrate } from "@/lib/robust/calibrate";
import { bestCase, worstCase } from "@/lib/robust/value";
import type { Appraisal } from "./comparison";
import { stanceFor, type Term } from "./long-run";
import { axiomsOf } from "./opening";
import type { Finding, Responses } from "./recommendation";
import { isLongRun } from "./survey-design";

/** Fresh answers, or those of an earlier recommendation with what was found in them. */
export type Respondents =
  { from: "survey"; people: Responses[] } | { from: "recommendation"; people: Finding[] };

/** People, and the money and the market that their answers are to be applied to. */
export type Applied = Respondents & {
  market: Market;
  /** Where `market` has kept positions: the market without them, whose years the questions named. */
  withoutKept?: Market;
  amount: number;
  /** Gives each finding its `profile`, and the search for a mix a good start. */
  frontier?: Frontier;
  /** In its place, for anyone whose answers are read for the long run. Without it they keep their stance. */
  term?: Term;
};

/** One person's answers, made ready for the two programs. */
export type Reading = Pick<Finding, "calibration" | "answerSteps" | "review" | "stance"> & {
  person: Responses;
} & (
    | { method: "pooled"; profile: Profile }
    // Each answer is taken at its word. There is no profile without law invariance.
    | { method: "literal"; profile?: Profile }
  );

export function sittingOf(person: Responses, amount: number): Sitting {
  const { steps, askedOn, earlier, model } = person;
  return {
    steps,
    amount: askedOn ?? amount,
    ...(earlier && { earlier }),
    ...(isLongRun(person) && { model }),
  };
}

export function profileOf(person: Responses, amount: number): Profile | undefined {
  const { lawInvariant, scaleInvariant } = axiomsOf(person);
  return lawInvariant ? formProfile(sittingOf(person, amount), amount, scaleInvariant) : undefined;
}

/** Without law invariance a payoff has one outcome a scenario, so it is written out for each market. */
function readLiterally(
  person: Responses,
  { market, withoutKept = market, amount }: Applied,
): Pick<Reading, "calibration" | "answerSteps"> {
  const standing = standingAnswers(person.steps, withoutKept);
  const answers = standing.map(({ answer }) => answer);
  return {
    calibration: calibrate({ amount, axioms: axiomsOf(person), answers }),
    answerSteps: standing.map(({ step }) => step),
  };
}

/** Only the first result of one person's exact survey may take its answers at their word. */
function isLiteral({ from, people }: Respondents): boolean {
  return from === "survey" && people.length === 1 && people[0].survey !== "standard";
}

function reviewOf(applied: Applied, k: number): Finding["review"] {
  if (applied.from === "recommendation") return applied.people[k].review;
  const { market, amount, people } = applied;
  const reviewed = people[k].survey === "standard" ? reviewGambles : reviewAnswers;
  return reviewed({ history: people[k].steps, market, amount, axioms: axiomsOf(people[k]) });
}

export function read(applied: Applied, constraints: Constraints): Reading[] {
  const { market, amount, people, frontier, term } = applied;
  const formed = people.map((person, k) => {
    const profile = profileOf(person, amount);
    if (!profile || !isLongRun(person)) return { person, profile };
    const known = applied.from === "recommendation" ? applied.people[k].stance : undefined;
    const stance = term ? stanceFor(person, profile, term) : known;
    if (!stance) throw new Error("A long-run reading needs its term.");
    return { person, profile: withStance(profile, stance), stance };
  });
  const pooled = isLiteral(applied) ? [] : formed.flatMap(({ profile }) => profile ?? []);
  const starts = (term?.path ?? frontier)?.candidates;
  const portfolios =
    pooled.length > 0 ? portfoliosInQuestion(market, constraints, pooled, starts) : [];
  return formed.map(({ person, profile, stance }, k): Reading => {
    const shared = { person, stance, review: reviewOf(applied, k) };
    if (!profile || !pooled.includes(profile))
      return { ...shared, method: "literal", profile, ...readLiterally(person, applied) };
    const calibrated = calibrateProfile(profile, portfolios, scenarioProbabilities(market));
    return { ...shared, method: "pooled", profile, ...calibrated };
  });
}

/** What any payoff is worth to a person: by their profile, or without one by their calibration. */
export function valuerFor(
  person: Finding,
  amount: number,
): (payoff: Payoff) => Appraisal["worth"][number] {
  const { calibration, stance } = person;
  const profile = profileOf(person, amount);
  return (payoff) => {
    if (!profile)
      return { least: worstCase(payoff, calibration), most: bestCase(payoff, calibration) };
    const { low, likely, high } = estimateWorth(profile, payoff);
    const own = { least: low, likely, most: high };
    if (!stance) return own;
    const worth = amount * withStance(profile, stance).pooled(asReturns(payoff, amount));
    const [suited] = profile.binding ? allowedBy(profile.binding, payoff, [worth]) : [worth];
    return { ...own, suited };
  };
}
