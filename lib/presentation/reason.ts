import type { Finding } from "@/lib/advice/recommendation";
import { limitSourceOf } from "@/lib/advice/who-said";
import { listed } from "@/lib/format/lists";
import { HIGHEST, riskLevel } from "@/lib/profile/risk-level";
import { causeOf, gapOf, type Explained, type Gap } from "./cause";
import { evidenceOf, type Comfort } from "./comfort";
import { limitsReached } from "./limits-reached";
import { bearableLossInWords } from "./reasons";
import { levelRange } from "./risk";

const MOST_LIMITS_NAMED = 2;

const SOURCES: Record<Comfort["from"], string> = {
  choices: "Your choices",
  words: "The things that you said about yourself",
  both: "Your choices and what you said about yourself",
};

/** "limit of at most 10% in commodities", or null where the mix lies on none. */
function limitsInWords(recommendation: Explained): string | null {
  const limits = limitsReached(recommendation);
  if (limits.length === 0) return null;
  return `${limits.length > 1 ? "limits" : "limit"} of ${listed(limits, MOST_LIMITS_NAMED)}`;
}

/** What follows "because". */
function because(
  recommendation: Explained,
  { cause, side }: Gap,
  reader: "client" | "advisor",
): string {
  const isClient = reader === "client";
  const [you, your, advisor, advisors] = isClient
    ? ["you", "your", "your advisor", "your advisor's"]
    : ["they", "their", "you", "your"];
  switch (cause) {
    case "override":
      return `${advisor} chose it by hand`;
    case "date":
      return `of how soon ${you} will need the money`;
    case "loss":
      return `it is held back by ${isClient ? bearableLossInWords(limitSourceOf(recommendation.findings.people)) : "the loss that they can bear"}`;
    case "safest":
      return `${advisors} limits allow nothing safer`;
    case "kept":
      return `of the investments that ${you} keep`;
    case "pick":
      return `${you} picked a ${side} mix at the end`;
    case "compromise":
      return `it is a compromise between the two of ${isClient ? "you" : "them"}`;
    case "model":
      return "a standard model is not tailored to one person";
    case "exact":
      return side === "safer"
        ? `we took the cautious view wherever ${your} answers left room for doubt`
        : `it takes each of ${your} answers at its word`;
    case "statements":
      return `of what ${advisor} noted from talking with ${isClient ? "you" : "them"}`;
    case "bounds":
      return `of ${advisors} ${limitsInWords(recommendation)}`;
    case "all_stocks":
      return "even a mix of nearly all stocks does not swing that much";
    case "short_run":
      return `${you} may need the money before it could recover from a fall`;
    case "returns":
      return side === "safer"
        ? "we expect too little reward for taking more risk with these investments"
        : "we expect enough reward from these investments to make up for the extra risk";
  }
}

/** One sentence on why the mix lies outside a person's range, if it does. `name` is for a partner. */
export function describeGap(
  recommendation: Explained,
  person: Finding,
  { reader = "client", name }: { reader?: "client" | "advisor"; name?: string } = {},
): string | null {
  const gap = gapOf(recommendation, person);
  if (!gap) return null;
  const own = reader === "client" ? "your" : "their";
  return `This mix is ${gap.side} than ${name ? `${name}'s` : own} comfortable range of ${levelRange(gap.comfort)}, because ${because(recommendation, gap, reader)}.`;
}

function byModel({ findings: { model, noModelFits, dates } }: Explained): string {
  const name = `It is the firm's “${model?.name}” model`;
  if (noModelFits) return `${name}, which comes nearest to your limits.`;
  const limits =
    dates && dates.maxLevel < HIGHEST
      ? "your limits, including how soon you will need the money"
      : "your limits";
  return model?.chosenBy === "advisor"
    ? `${name}, which your advisor chose. It keeps within ${limits}.`
    : `${name}, which suits you best of those within ${limits}.`;
}

/** Before version 0.3.0 only a plan's dates were applied, and such a result must not hide that. */
function timing({ findings: { dates, people } }: Explained): string {
  if (dates) return dates.maxLevel < HIGHEST ? ", within a limit for when you need the money" : "";
  const isSoon = people.some(({ opening: { circumstances } }) =>
    ["under_3_years", "3_to_5_years"].includes(circumstances?.neededIn ?? ""),
  );
  return isSoon ? ", but it does not allow for how soon you will need the money" : "";
}

function describeCause(recommendation: Explained): string {
  const { weights, findings, scenarioSet } = recommendation;
  const [person] = findings.people;
  const source = SOURCES[evidenceOf(person) ?? "choices"];
  switch (causeOf(recommendation)) {
    case "override":
      return "Your advisor chose these shares by hand.";
    case "model":
      return byModel(recommendation);
    case "safest":
      return scenarioSet.kept
        ? "Apart from what you keep, it is as safe as your advisor's limits allow."
        : "It is the safest mix that your advisor's limits allow.";
    case "date":
      return "Its risk is held back by how soon you will need the money.";
    case "loss":
      return `Its risk is held back by ${bearableLossInWords(limitSourceOf(findings.people))}.`;
    case "guess":
      return `How much risk it takes is only a first guess${timing(recommendation)}.`;
    case "compromise":
      return `How much risk it takes is a compromise between the two of you${timing(recommendation)}.`;
    case "pick":
      return `Your answers suggested level ${Math.round(person.pick?.from ?? 0)}, and your pick of a ${person.pick?.kind} mix moved it to ${riskLevel(scenarioSet, weights)}.`;
    case "bounds":
      return `It follows your answers as far as it can within your advisor's ${limitsInWords(recommendation)}${findings.dates ? "" : timing(recommendation)}.`;
    case "answers":
      return `${source} set how much risk it takes${timing(recommendation)}.`;
  }
}

/**
 * Why the mix takes the risk that it does, with the main reason last. Both partners read a couple's,
 * so it says nothing of either one's range, words or pick.
 */
export function riskReasons(recommendation: Explained): string[] {
  const { people } = recommendation.findings;
  const cause = causeOf(recommendation);
  const gap = people.length === 1 ? gapOf(recommendation, people[0]) : null;
  const limits =
    !["override", "model", "safest", "bounds"].includes(cause) &&
    gap?.cause !== "bounds" &&
    limitsInWords(recommendation);
  const isSaidByGap = gap && cause !== "model" && (gap.cause === cause || cause === "answers");
  return [
    limits && `It keeps to your advisor's ${limits}.`,
    !isSaidByGap && describeCause(recommendation),
    gap && describeGap(recommendation, people[0]),
  ].filter((sentence) => typeof sentence === "string");
}

/** The one reason for a person's first screen. A model is named there, whatever else is said. */
export function mainReason(recommendation: Explained, person: Finding): string {
  const { model } = recommendation.findings;
  const gap = describeGap(recommendation, person);
  if (!gap) return describeCause(recommendation);
  return model ? gap.replace("This mix", () => `This mix, the firm's “${model.name}” model,`) : gap;
}

/** For the advisor: what shaped the mix, where it was anything but the client's own answers. */
export function describeOrigin(recommendation: Explained): string | null {
  const { people, model } = recommendation.findings;
  const cause = causeOf(recommendation);
  const gap = people.length === 1 ? gapOf(recommendation, people[0]) : null;
  const named = model ? [`It is your ${model.name} model.`] : [];
  if (gap) {
    const side = gap.side === "safer" ? "Safer" : "Bolder";
    const why = `${side} than their range, because ${because(recommendation, gap, "advisor")}.`;
    return [...named, why].join(" ");
  }
  return {
    override: "Chosen by hand.",
    model: named[0],
    safest: "The safest mix that your bounds allow.",
    date: "Held back by how soon they need the money.",
    loss: "Held back by the loss that they can bear.",
    guess: "Only a first guess.",
    compromise: "It is a compromise between the two.",
    pick: `They picked a ${people[0].pick?.kind} mix at the end, which moved it.`,
    bounds: "Shaped by your bounds.",
    answers: null,
  }[cause];
}
