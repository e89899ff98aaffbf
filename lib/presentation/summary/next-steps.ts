import { listed } from "@/lib/format/lists";
import { day, money } from "@/lib/locale/formats";
import { total } from "@/lib/risk/vector";
import type { Report } from "../report";
import { describeGain, isCash } from "../trades";

const MOST_TRADES_NAMED = 2;

function describeTrades({
  trades,
  tradeList,
  recommendation: { amount, currency },
}: Report): string {
  const changes =
    tradeList?.trades.map(({ symbol, asset, change }) => ({ name: symbol, asset, change })) ??
    trades.map(({ name, held, target }) => ({ name, asset: name, change: target - held }));
  if (changes.length === 0)
    return `Agree with us how and when to invest the ${money(amount, currency)}.`;
  const dealt = changes.filter((trade) => !isCash(trade));
  const sides = [
    { verb: "sell", sign: -1 },
    { verb: "buy", sign: 1 },
  ].flatMap(({ verb, sign }) => {
    const side = dealt
      .filter(({ change }) => sign * change > 0)
      .sort((a, b) => sign * (b.change - a.change));
    if (side.length === 0) return [];
    const sum = money(sign * total(side.map(({ change }) => change)), currency);
    const named = side.map(({ name, change }) => `${money(sign * change, currency)} of ${name}`);
    return `${verb} ${side.length > MOST_TRADES_NAMED ? `${sum} across ${side.length} investments` : listed(named)}`;
  });
  if (sides.length === 0) return "Keep what you hold. No trade is needed.";
  const gain = tradeList && tradeList.soldWithoutCost === 0 && describeGain(tradeList, currency);
  const tax = dealt.some(({ change }) => change < 0) && (gain || "Selling may bring a tax bill.");
  const toCash = total(changes.filter(isCash).map(({ change }) => change));
  const cash =
    toCash !== 0 &&
    `Your cash ${toCash > 0 ? "rises" : "falls"} by ${money(Math.abs(toCash), currency)}.`;
  return [`Agree the trades with us: ${sides.join(", then ")}.`, cash, tax]
    .filter(Boolean)
    .join(" ");
}

export function nextSteps(report: Report): string[] {
  const { plan } = report;
  const fallsShort = plan && plan.prospects[0].chance < plan.terms.confidence;
  return [
    "Check what you told us. If it is right, sign below.",
    ...(fallsShort ? ["Decide with us how to bring your goal within reach."] : []),
    describeTrades(report),
    `Review this with us by ${day(report.nextReviewOn)}, or sooner if your life changes.`,
  ];
}
