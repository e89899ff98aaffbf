import { outlook } from "@/lib/advice/outlook";
import type { Recommendation } from "@/lib/advice/recommendation";
import { period } from "@/lib/format/dates";
import { listed } from "@/lib/format/lists";
import { roundFigure } from "@/lib/format/money";
import { gainOrLoss, money } from "@/lib/locale/formats";
import { riskLevel } from "@/lib/profile/risk-level";
import { comfortOf } from "./comfort";

/** For the advisor: what keeping has led to, and where it takes the mix beyond the client. */
export function describeKeeping(recommendation: Recommendation): {
  outcome?: string;
  warning?: string;
} {
  const { scenarioSet, weights, findings, amount, currency } = recommendation;
  const { kept, market, horizonMonths } = scenarioSet;
  if (!kept) return {};
  const names = kept.map(
    ({ symbol }, k) =>
      `${money(amount * weights[weights.length - kept.length + k], currency)} of ${symbol}`,
  );
  const level = riskLevel(scenarioSet, weights);
  const bad = gainOrLoss(roundFigure(outlook(market, weights, amount).bad), currency);
  const outcome = `Keeping ${listed(names)}, the mix is at risk level ${level}, and a bad ${period(horizonMonths)} brings ${bad}.`;
  if (findings.capacity === "unreachable") {
    return {
      outcome,
      warning: "With this much kept, no mix stays within the loss that they can bear. Keep less.",
    };
  }
  const comfortable = Math.max(
    ...findings.people.map((person) => Math.round(comfortOf(person)?.high ?? Infinity)),
  );
  return level > comfortable
    ? {
        outcome,
        warning: `That is more risk than they are comfortable with, which is up to level ${comfortable}.`,
      }
    : { outcome };
}
