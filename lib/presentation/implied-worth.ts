import { POOLED_STEP } from "@/lib/profile/summary";
import { isPooled } from "@/lib/advice/pooled";
import type { Finding } from "@/lib/advice/recommendation";
import { roundFigure } from "@/lib/format/money";
import { gainOrLoss } from "@/lib/locale/formats";
import { mean } from "@/lib/risk/distribution";
import { payoffDistribution } from "@/lib/risk/payoff";
import { OPTION_NAMES } from "./answers";

/** A lottery from the client's answers, or a mix that their profile valued. Money is over the horizon. */
export interface ValuedLottery {
  /** Where it first appears: "Choice 3, B". */
  name: string;
  average: number;
  /** The least that the answers show it to be worth: −δ̄. */
  worth: number;
  /** The client chose it at least once. Only then do the answers vouch for it directly. */
  chosen: boolean;
}

/** The mixes whose certainty equivalents the profile gave to the calibration, by rising average. */
function pooledMixes({ calibration, answerSteps }: Finding): ValuedLottery[] {
  return calibration.answers
    .flatMap(({ preferred }, answer) =>
      answerSteps[answer] === POOLED_STEP && !("sure" in preferred)
        ? {
            average: mean(payoffDistribution(preferred)),
            worth: calibration.answerValues[answer][0],
          }
        : [],
    )
    .sort((a, b) => a.average - b.average)
    .map((mix, k) => ({ ...mix, name: `Mix ${k + 1}`, chosen: true }));
}

export function valuedLotteries(finding: Finding): ValuedLottery[] {
  if (isPooled(finding)) return pooledMixes(finding);
  const { calibration, answerSteps, steps } = finding;
  const lotteries = new Map<string, ValuedLottery>();
  calibration.answers.forEach(({ preferred, over, indifferent }, answer) => {
    const step = answerSteps[answer];
    const preferredSide = steps[step].choice === "second" ? 1 : 0;
    [preferred, over].forEach((payoff, rank) => {
      if ("sure" in payoff) return;
      const key = JSON.stringify(payoff);
      const lottery = lotteries.get(key) ?? {
        name: `Choice ${step + 1}, ${OPTION_NAMES[(preferredSide + rank) % 2]}`,
        average: mean(payoffDistribution(payoff)),
        worth: calibration.answerValues[answer][rank],
        chosen: false,
      };
      lottery.chosen ||= rank === 0 || Boolean(indifferent);
      lotteries.set(key, lottery);
    });
  });
  return [...lotteries.values()];
}

/** The finding of the chart, from the chosen lottery whose worth is highest. */
export function impliedWorthTitle(
  lotteries: ValuedLottery[],
  currency: string,
  pooled: boolean,
): string {
  const [best] = lotteries.filter(({ chosen }) => chosen).sort((a, b) => b.worth - a.worth);
  if (!best)
    return "They turned down every gamble, so we assume that they dislike risk a great deal";
  const figure = (value: number): string => gainOrLoss(roundFigure(value), currency);
  if (pooled)
    return `Of these mixes they would most welcome one that averages ${figure(best.average)}, which feels to them like ${figure(best.worth)} with no risk`;
  return `The best gamble that they chose averages ${figure(best.average)}, and feels to them at least as good as ${figure(best.worth)} with no risk`;
}
