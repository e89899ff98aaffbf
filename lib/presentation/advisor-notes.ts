import { NEEDED_IN } from "@/lib/advice/circumstances";
import {
  FLAGS,
  flagsOf,
  growthShare,
  isTooCautious,
  type Flag,
  type PersonFlag,
} from "@/lib/advice/flags";
import { misread } from "@/lib/advice/opening";
import { outlook } from "@/lib/advice/outlook";
import { isPooled } from "@/lib/advice/pooled";
import type { Finding, Recommendation } from "@/lib/advice/recommendation";
import { disagreements } from "@/lib/advice/self-description";
import { period } from "@/lib/format/dates";
import { listedInFull } from "@/lib/format/lists";
import { money, percent } from "@/lib/locale/formats";
import { causeOf, type Cause } from "./cause";
import { wordsLevel } from "./comfort";
import { pickIn } from "./counted";
import { currencyWarnings } from "./funds";
import { describeKeeping } from "./kept";
import { whoseLimit } from "./reasons";
import { resultView } from "./result";
import { levelRange } from "./risk";

export interface AdvisorNote {
  flag?: Flag;
  title: string;
  /** Which partner it is about, in a household. */
  who?: string;
  text: string;
  /** It needs a word with the client, where the others only inform. */
  caution: boolean;
}

export const YEAR_MATTERS: AdvisorNote = {
  title: "The kind of year matters to this client",
  text: "They were asked about payoffs in a crash, a slump, an ordinary year and a boom. That needs more answers to reach the same result, and even then it tells us little: the mix is often far more cautious than they are, or all cash. Check that they meant it, and open a new session if not.",
  caution: true,
};

const THIN_SAVINGS: AdvisorNote = {
  title: "Little saved for emergencies",
  text: "Their other savings would last less than 3 months, so an emergency could force a sale after a fall. This mix sets nothing aside for that: agree on a reserve before they invest.",
  caution: true,
};

function choices(steps: number[]): string {
  return `${steps.length === 1 ? "choice" : "choices"} ${listedInFull(steps.map((step) => step + 1))}`;
}

function describeDisagreement({ opening, profile }: Finding): string {
  if (!profile) return "";
  const found = disagreements(opening, profile).map(({ shown, reply, choicesAre }) => {
    const label = shown.replies.find(({ id }) => id === reply)?.label;
    return `To “${shown.title}” they said “${label}”, but their choices are ${choicesAre} than that.`;
  });
  const [words, choices] = [wordsLevel({ profile }), profile.pointsTo?.choices ?? null];
  if (words !== null && choices !== null)
    return `What they said about themselves points to risk level ${words}, and their choices to ${Math.round(choices)}. Both count, so their comfort lies between. Ask which is nearer the truth.`;
  return `${found.join(" ")} The mix follows the choices, which point to risk level ${levelRange(profile.level)}. Ask which is nearer the truth.`;
}

function explain(flag: PersonFlag, person: Finding, recommendation: Recommendation): string {
  const { calibration, review, opening, medianSeconds } = person;
  const { amount, currency, weights, scenarioSet } = recommendation;
  const badYear = `A bad ${period(scenarioSet.horizonMonths)} loses ${money(-outlook(scenarioSet.market, weights, amount).bad, currency)}`;
  switch (flag) {
    case "unsteady":
      return "Their choices contradict each other so often, or keep so much to one side, that they may be random. Do not rely on this mix yet. Check that the pictures were clear and ask more, or go through a new session together.";
    case "self_description":
      return describeDisagreement(person);
    case "conflicts":
      return [
        calibration.inconsistency > 0 &&
          `Some answers contradict each other, by about ${money(Math.ceil(calibration.inconsistency), currency)}, so the mix is more cautious. Without ${choices(review.conflicts)}, the rest agree.`,
        review.gambling === "slip" &&
          `In ${choices(review.gambles)} they took on risk for no reward, which looks like a slip.`,
        review.repeat === "disagreed" &&
          "They answered the repeated choice differently the second time.",
      ]
        .filter(Boolean)
        .join(" ");
    case "gambles":
      return `In ${choices(review.gambles)} they preferred a gamble to its own average or better, and it was no single slip. Ballast assumes that nobody enjoys risk for its own sake, so this mix may be tamer than they would like.`;
    case "misread":
      return `They misread the chance of a loss in the example, and ${misread(opening, "reading-again") ? "again" : "read it correctly"} after an explanation. Check that the pictures were clear to them.`;
    case "rushed":
      return `They typically spent ${medianSeconds?.toFixed(1)} seconds on a choice. Go through a few together.`;
    case "unsure":
      if (wordsLevel(person) !== null)
        return "They were not sure of most choices, so the mix rests mainly on what they said about themselves. Go through a new session together.";
      return `They were not sure of most choices, and those tell us nothing. So the mix may ${isPooled(person) ? "say little about them" : "be far more cautious than they are"}. Go through a new session together.`;
    case "lucky_history":
      return "Give the assets your firm's expected returns and some bounds, or use a longer history, before you rely on this mix.";
    case "short_horizon":
      return `${badYear}, and they need the money ${opening.circumstances ? NEEDED_IN[opening.circumstances.neededIn].toLowerCase() : "soon"}.`;
    case "capacity":
      return `${badYear}. No mix within the bounds stays inside the loss that they can bear: loosen the bounds or use a market with cash.`;
    case "vetoes":
      return "No mix passes both this veto and their partner's, so the compromise ignores them.";
  }
}

/** What an advisor should know about one person before approving. */
export function advisorNotes(person: Finding, recommendation: Recommendation): AdvisorNote[] {
  const { lawInvariant, scaleInvariant } = person.calibration.axioms;
  const notes: AdvisorNote[] = flagsOf(person, recommendation).map((flag) => ({
    flag,
    title: FLAGS[flag],
    text: explain(flag, person, recommendation),
    caution: true,
  }));
  if (person.opening.circumstances?.emergencySavings === "under_3_months") notes.push(THIN_SAVINGS);
  const pick = pickIn(recommendation, person, "they");
  if (pick) notes.push({ title: "Closing check", text: pick, caution: false });
  if (!lawInvariant) notes.push(YEAR_MATTERS);
  if (scaleInvariant) {
    notes.push({
      title: "The size of a risk does not matter to this client",
      text: `${person.axioms ? "This session assumes" : "They said"} that a good bet is good at any size. Such a client holds all the cash allowed or none of it, so check that ${person.axioms ? "it fits" : "they meant it"}.`,
      caution: true,
    });
  }
  return notes;
}

/** What to do about a very cautious mix depends on what made it so. */
function describeCaution(recommendation: Recommendation): string {
  const byLoss =
    "The loss that they can bear holds it there. Ask whether a larger fall would change their plans, or only worry them.";
  const remedies: Partial<Record<Cause, string>> = {
    loss: byLoss,
    safest: byLoss,
    override: "You chose it by hand, so your reason should say why.",
    bounds: "Your bounds hold it there, so check that you still want them.",
  };
  const remedy =
    remedies[causeOf(recommendation)] ??
    "Show them a bolder mix on the slider, and what it does for their goal. Keep this one if they would sell in a fall.";
  return `They will not need the money for over ten years, and ${percent(1 - growthShare(recommendation), 0)} of it is in bonds and cash, so it may do little more than keep up with prices. ${remedy}`;
}

function mixNotes(recommendation: Recommendation): AdvisorNote[] {
  const { findings, scenarioSet } = recommendation;
  const result = resultView(recommendation, findings.people[0].sessionId);
  const keeping = describeKeeping(recommendation);
  const mismatch = currencyWarnings(recommendation.currency, scenarioSet.origin.currency);
  const notes: [title: string, text: string | false | null][] = [
    [
      "Beyond their loss limit",
      result.exceedsLimit &&
        `This mix can lose more than the amount ${whoseLimit(result.limitSource, "advisor")}.`,
    ],
    [
      FLAGS.no_model,
      result.noModelFits &&
        (result.model
          ? `Every model breaks this client's limits${result.shared ? " or a veto" : ""}, and ${result.model} comes nearest.`
          : `${scenarioSet.origin.name} had no usable model when this was worked out, so it is a personal mix.`),
    ],
    [
      "What they keep is too risky",
      keeping.warning ? `${keeping.outcome} ${keeping.warning}` : null,
    ],
    [FLAGS.too_cautious, isTooCautious(recommendation) && describeCaution(recommendation)],
    [FLAGS.concentrated, result.concentration],
    ["The currencies differ", mismatch.join(" ")],
    ["Check the market's data", result.warnings.filter((w) => !mismatch.includes(w)).join(" ")],
  ];
  return notes.flatMap(([title, text]) => (text ? { title, text, caution: true } : []));
}

/** All that an advisor should know before approving: of each person in `names`, then of the mix. */
export function sessionNotes(recommendation: Recommendation, names: string[]): AdvisorNote[] {
  const personal = recommendation.findings.people.flatMap((person, k) =>
    advisorNotes(person, recommendation).map((note) =>
      names.length > 1 ? { ...note, who: names[k] } : note,
    ),
  );
  return [...personal, ...mixNotes(recommendation)];
}
