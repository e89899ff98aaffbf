import { LRUCache } from "lru-cache";
import { appraise } from "@/lib/elicitation/panel";
import type { Lottery } from "@/lib/exact-survey/plan";
import { spokenFigure } from "@/lib/format/money";
import { mean, type Distribution } from "@/lib/risk/distribution";
import { asReturns } from "./sitting";

/** Over a year. They reach a stock market's very worst year, and somewhat past its best. */
const LOSSES = [0.02, 0.05, 0.1, 0.15, 0.22, 0.32, 0.45];
const GAINS = [0.07, 0.12, 0.2, 0.3, 0.44, 0.6, 0.8];
/** As a share of the large gain. */
const MIDDLING = 0.25;
/** The largest standard deviation. */
const WIDEST = 0.36;
const LEAST_MEAN = 0.02;
/** Over other horizons, swings grow with the root of time, and gains with a little drift as well. */
const DRIFT = 0.03;
const DEEPEST_LOSS = 0.6;

export interface Stake {
  amount: number;
  horizonMonths: number;
}

/** A lottery against a sure amount, in money. */
export interface Offer {
  lottery: Lottery;
  sure: number;
}

export interface PoolLottery {
  /** In money, as the client would see it. */
  lottery: Lottery;
  returns: Distribution;
  appraisal: Float64Array;
}

function yearlyLotteries(shapes: number[][]): Distribution[] {
  const all = shapes.flatMap((probabilities) =>
    LOSSES.flatMap((loss) =>
      GAINS.map((gain) => ({
        outcomes: probabilities.length > 2 ? [-loss, MIDDLING * gain, gain] : [-loss, gain],
        probabilities,
      })),
    ),
  );
  return all.filter((returns) => {
    const square = mean({ ...returns, outcomes: returns.outcomes.map((x) => x * x) });
    return mean(returns) >= LEAST_MEAN && square - mean(returns) ** 2 <= WIDEST ** 2;
  });
}

/** A yearly return as the client's own money over their horizon. */
export function inMoney(yearly: number, { amount, horizonMonths }: Stake): number {
  const years = horizonMonths / 12;
  const growth = (1 + yearly) ** Math.sqrt(years);
  const drift = (1 + DRIFT) ** Math.max(0, years - Math.sqrt(years));
  const money = spokenFigure(
    amount * (yearly < 0 ? Math.max(-DEEPEST_LOSS, growth - 1) : growth * drift - 1),
  );
  return money || Math.sign(yearly);
}

function buildPool(stake: Stake, shapes: number[][]): PoolLottery[] {
  return yearlyLotteries(shapes).flatMap(({ outcomes, probabilities }) => {
    const lottery = { outcomes: outcomes.map((outcome) => inMoney(outcome, stake)), probabilities };
    // A tiny amount can round two outcomes together.
    if (new Set(lottery.outcomes).size < outcomes.length) return [];
    const returns = asReturns(lottery, stake.amount);
    return { lottery, returns, appraisal: Float64Array.from(appraise(returns)) };
  });
}

const pools = new LRUCache<string, PoolLottery[]>({ max: 250 });

/** Every lottery that the survey may show. Each can lose and can gain, and none depends on a market. */
export function lotteryPool(stake: Stake, shapes: number[][]): PoolLottery[] {
  const key = `${stake.amount}/${stake.horizonMonths}/${shapes.join(";")}`;
  const pool = pools.get(key) ?? buildPool(stake, shapes);
  pools.set(key, pool);
  return pool;
}
