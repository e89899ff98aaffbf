// The mix is made from both partners' answers, so its causes and its exact bad year would give them away.
import { bearableLossOf } from "@/lib/advice/afford";
import { CAPACITY_LEVEL } from "@/lib/advice/circumstances";
import { outlook } from "@/lib/advice/outlook";
import type { Finding, Findings, Recommendation } from "@/lib/advice/recommendation";
import { HIGHEST } from "@/lib/profile/risk-level";
import { gapOf } from "./cause";
import { resultView, type ResultView } from "./result";
import { levelRange } from "./risk";

/** As a share of the amount: the solver's tolerance, and a little more. */
const AT_LIMIT = 1e-5;

/** The findings with a blank in the partner's place, and this person's loss limit as the only one. */
function ownFindings(recommendation: Recommendation, own: Finding): Findings {
  const { findings, scenarioSet, weights } = recommendation;
  const { constraints, dates, model, noModelFits, falls, badYear } = findings;
  const limit = bearableLossOf([own]);
  const excess = -outlook(scenarioSet.market, weights, 1).bad - limit;
  let capacity: Findings["capacity"] = Math.abs(excess) <= AT_LIMIT ? "binds" : "free";
  let maxTailLoss = limit < 1 ? { level: CAPACITY_LEVEL, loss: limit } : undefined;
  if (findings.capacity === "unreachable" && (constraints.maxTailLoss?.loss ?? 0) > limit)
    [capacity, maxTailLoss] = ["unreachable", constraints.maxTailLoss];
  // The reading goes by the sooner of their two dates.
  const profile = own.profile && { ...own.profile, reading: undefined };
  const blank = { ...own, sessionId: "", opening: {}, steps: [], earlier: undefined };
  return {
    people: [
      { ...own, profile },
      { ...blank, profile: undefined, askedOn: undefined },
    ],
    constraints: { ...constraints, maxTailLoss },
    capacity,
    dates: dates && { maxLevel: HIGHEST, binds: false },
    ...{ model, noModelFits, falls, badYear },
  };
}

/** Up to 1, 3, 6, 8, 11, … percent: no step ends on a limit that the survey offers, so each hides one. */
export function roundLossUp(loss: number): number {
  let points = Math.ceil(100 * (loss - AT_LIMIT));
  while (![1, 3].includes(((points % 5) + 5) % 5)) points++;
  return points / 100;
}

/** With the partner's answers out of sight, a cause can be named only where it needs none of them. */
function reasonFor(seen: Recommendation, view: ResultView): string {
  const gap = gapOf(seen, seen.findings.people[0]);
  if (!gap || ["override", "kept", "loss", "safest"].includes(gap.cause)) return view.reason;
  const mix = view.model ? `This mix, the firm's “${view.model}” model,` : "This mix";
  return `${mix} is ${gap.side} than your comfortable range of ${levelRange(gap.comfort)}. It is one mix for the two of you, and your advisor can say what shaped it.`;
}

/** What a client's link shows. A partner's rests on the mix and their own answers alone. */
export function linkView(recommendation: Recommendation, sessionId: string): ResultView {
  const { amount, findings } = recommendation;
  // A result from before version 0.3.0 has been on its links as it is, and keeps its figures for good.
  if (findings.people.length === 1 || findings.badYear === undefined)
    return resultView(recommendation, sessionId);
  const [own] = findings.people.filter((each) => each.sessionId === sessionId);
  const seen = { ...recommendation, findings: ownFindings(recommendation, own) };
  const view = resultView(seen, sessionId);
  const limit = bearableLossOf([own]);
  const rounded = (gain: number): number => {
    const loss = -gain / amount;
    // Rounding must not seem to break their own limit.
    const most = loss <= limit + AT_LIMIT ? limit : Infinity;
    return 0 - Math.round(amount * Math.min(roundLossUp(loss), most));
  };
  const { bad, worst, excellent } = view.outlook;
  // A mix of cash alone has one outcome, which no limit chose.
  if (Math.round(worst) === Math.round(excellent))
    return { ...view, reason: reasonFor(seen, view) };
  const shown = rounded(bad);
  return {
    ...view,
    outlook: { ...view.outlook, bad: shown, worst: Math.min(worst, shown) },
    badYear: rounded(findings.badYear),
    reason: reasonFor(seen, view),
  };
}
