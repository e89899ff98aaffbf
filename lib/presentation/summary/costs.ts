import { purchasesOf, type Advised } from "@/lib/advice/investments";
import { money, percent } from "@/lib/locale/formats";
import { NOT_STATED } from "../comparison";
import type { Report } from "../report";

export interface Costs {
  /** What it is, its share of the money, and the money. */
  rows: string[][];
  /** Null unless both fees are known: a part must not read as the whole. */
  sum: number | null;
  note: string;
}

const UNKNOWN = ["", NOT_STATED];

function areFeesKnown(advised: Advised, stated: number): boolean {
  const { assets } = advised.scenarioSet;
  const held = purchasesOf(advised).filter(({ weight }) => weight > 0);
  if (held.some(({ fund }) => fund?.fee === null)) return false;
  const unnamed = assets.filter(
    ({ name, assetClass }) =>
      assetClass !== "cash" && held.some(({ asset, fund }) => asset === name && !fund),
  );
  // The fee of a fund that this client is not offered says nothing of what they will pay.
  if (!advised.findings.model?.funds && unnamed.some(({ fund }) => fund)) return false;
  // Beside a named fund, or where no fee is set at all, a zero is only a blank.
  const isZeroBlank = stated === 0 || held.some(({ fund }) => fund);
  return !(isZeroBlank && unnamed.some(({ fee }) => fee === 0));
}

/** A year's fees on the amount. */
export function costsOf({
  comparison,
  plan,
  adviceFee,
  recommendation,
  advisorName,
}: Report): Costs {
  const { amount, currency } = recommendation;
  const cells = (cost: number): string[] => [percent(cost / amount, 2), money(cost, currency)];
  const stated = Math.round(comparison.appraisals[0].fees);
  const funds = areFeesKnown(recommendation, stated) ? stated : null;
  const rate = plan?.terms.fee ?? adviceFee;
  const advice = rate === undefined ? null : Math.round(rate * amount);
  const sum = funds === null || advice === null ? null : funds + advice;
  return {
    rows: [
      ["The funds' own fees", ...(funds === null ? UNKNOWN : cells(funds))],
      [
        rate === adviceFee ? "Our fee" : "Our fee, as your plan assumes",
        ...(advice === null ? UNKNOWN : cells(advice)),
      ],
      ...(sum === null ? [] : [["In all", ...cells(sum)]]),
    ],
    sum,
    note: `A year, on ${money(amount, currency)}. Fees rise and fall with your money. Dealing costs and tax are extra.${sum === null ? ` Ask ${advisorName} for any fee not stated.` : ""}`,
  };
}
