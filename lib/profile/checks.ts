import type { Option } from "@/lib/elicitation/question";
import type { Distribution } from "@/lib/risk/distribution";
import { inMoney, type Stake } from "./lotteries";

/**
 * A choice on which nearly every attentive client agrees, as yearly returns. A well-aimed question is
 * close to a toss-up, so only these tell a careless client from an ordinary one.
 */
export interface Check extends Distribution {
  sure: number;
  sureFirst: boolean;
}

export function sidesOf(check: Check, stake: Stake, mostSure: number): [Option, Option] {
  const { outcomes, probabilities, sure, sureFirst } = check;
  const lottery = { outcomes: outcomes.map((outcome) => inMoney(outcome, stake)), probabilities };
  const certain = { sure: Math.min(mostSure, inMoney(sure, stake)) };
  return sureFirst ? [certain, lottery] : [lottery, certain];
}
