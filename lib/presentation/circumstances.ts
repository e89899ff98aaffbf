import {
  EMERGENCY_SAVINGS,
  EXPERIENCE,
  GOALS,
  NEEDED_IN,
  type Circumstances,
  type Stake,
} from "@/lib/advice/circumstances";
import { money, percent } from "@/lib/locale/formats";

export function describeBearableLoss(share: number, { amount, currency }: Stake): string {
  if (share === 0) return "None: bad years should break even";
  return share === 1 ? "Any loss" : `${money(share * amount, currency)} (${percent(share, 0)})`;
}

/** What the client said about themselves, in the words that they chose from. */
export function circumstanceFacts(
  circumstances: Circumstances,
  stake: Stake,
): [label: string, value: string][] {
  return [
    ["Age", String(circumstances.age)],
    ["The money is for", GOALS[circumstances.goal]],
    ["It is needed", NEEDED_IN[circumstances.neededIn]],
    ["Experience", EXPERIENCE[circumstances.experience]],
    ["Emergency savings", EMERGENCY_SAVINGS[circumstances.emergencySavings]],
    ["Largest bearable loss", describeBearableLoss(circumstances.bearableLoss, stake)],
  ];
}
