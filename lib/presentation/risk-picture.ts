import { isTooBold, type RiskPicture } from "@/lib/advice/plan";
import { count, percent } from "@/lib/locale/formats";
import { POINTS_A_YEAR } from "@/lib/planning/affordable";
import { HIGHEST, LOWEST } from "@/lib/profile/risk-level";
import { heldRiskNotes } from "./held-risk";
import { planChance } from "./plan";
import type { RiskMark } from "./risk";

export const AFFORD_RULE = `No money can afford more risk than the bearable loss allows, nor more than ${POINTS_A_YEAR} points for each full year before the year in which it is needed. The goal can afford the average over its money.`;

export function pictureMarks({ comfortable, affordable, needs, mixes }: RiskPicture): RiskMark[] {
  return [
    ...comfortable.map(({ name, likely, low, high }) => ({
      label: comfortable.length > 1 ? `${name} is comfortable with` : "Comfortable with",
      level: likely,
      range: { low, high },
    })),
    { label: "Can afford, at most", level: affordable.level },
    ...(needs?.isEnough ? [{ label: "The goal needs, at least", level: needs.level }] : []),
    ...mixes.flatMap(({ kind, level }) =>
      kind === "holdings" ? { label: "Holds today", level } : [],
    ),
    { label: "Recommended mix", level: mixes[0].level },
  ];
}

export function describeAffordable({ affordable }: Pick<RiskPicture, "affordable">): string {
  const { level, byLoss, dueSoon, dueWithinYears } = affordable;
  if (level === HIGHEST)
    return "The money is not needed soon, and even the boldest mix stays within the bearable loss.";
  if (level === byLoss)
    return `Above level ${level}, a mix could lose more than the bearable loss.`;
  const share = dueSoon > 0.995 ? "All" : `About ${percent(Math.max(0.01, dueSoon), 0)}`;
  const from = byLoss < HIGHEST ? `, where otherwise it could go to ${byLoss}` : "";
  return `${share} of the money is needed within ${count(dueWithinYears, "year")}, so the risk should stay at level ${level} or below${from}.`;
}

function describeNeeds(picture: RiskPicture): string[] {
  const { needs, terms, prospects, comfortable, affordable, mixes } = picture;
  if (!needs || !terms) return [];
  const aim = planChance(terms.confidence);
  if (!needs.isEnough) {
    const best =
      needs.chance < 0.01
        ? ""
        : `: the best is ${planChance(needs.chance)}, at level ${needs.level}`;
    return [`No level of risk brings the chance to ${aim}${best}. The plan itself has to change.`];
  }
  if (needs.level === LOWEST) {
    return [
      picture.inflationRisk
        ? `Cash alone would give a chance of ${aim} or more.`
        : "Cash alone would meet the goal, but only if its rate and inflation stay as assumed.",
    ];
  }
  const start = `A chance of ${aim} needs at least level ${needs.level}`;
  // As with a kept company, whose own risk brings no extra return.
  if (needs.level <= mixes[0].level && prospects && prospects[0].chance < terms.confidence) {
    return [
      `Another mix reaches a chance of ${aim} at level ${needs.level}. This one takes as much risk or more, and falls short, so more risk is not the answer.`,
    ];
  }
  if (needs.level <= mixes[0].level)
    return [`${start}, so the goal calls for no more risk than this mix takes.`];
  const beyond = [
    comfortable.some(({ high }) => needs.level > high) && "comfortable",
    needs.level > affordable.level && "affordable",
  ].filter(Boolean);
  const bound = beyond.length > 0 ? `is ${beyond.join(" or ")}` : "this mix takes";
  return [`${start}, which is more than ${bound}. The risk has not been raised to meet it.`];
}

function describeHeld({ mixes, comfortable, affordable }: RiskPicture): string[] {
  const held = mixes.find(({ kind }) => kind === "holdings");
  if (!held) return [];
  if (held.level > affordable.level) return ["Today's holdings take more risk than is affordable."];
  return comfortable.some(({ high }) => held.level > high)
    ? ["Today's holdings take more risk than is comfortable."]
    : [];
}

/** What the picture says, a sentence each. They suit both the advisor's screen and the client's report. */
export function pictureFindings(picture: RiskPicture): string[] {
  return [
    ...describeNeeds(picture),
    describeAffordable(picture),
    ...describeHeld(picture),
    ...(picture.held ? heldRiskNotes(picture.held) : []),
  ];
}

export function tooBoldWarning(picture: RiskPicture): string | null {
  if (!isTooBold(picture)) return null;
  return `This mix is at risk level ${picture.mixes[0].level}, and this money can afford no more than ${picture.affordable.level}.`;
}
