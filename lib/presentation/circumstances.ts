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

/** In the words that the form offers. `isEntered` marks those that an advisor typed. */
export function circumstanceFacts(
  circumstances: Circumstances,
  stake: Stake,
  isEntered = false,
): [label: string, value: string][] {
  const by = isEntered ? " (entered by an advisor)" : "";
  return [
    ["Age", String(circumstances.age)],
    [`The money is for${by}`, GOALS[circumstances.goal]],
    [`It is needed${by}`, NEEDED_IN[circumstances.neededIn]],
    ["Experience", EXPERIENCE[circumstances.experience]],
    ["Emergency savings", EMERGENCY_SAVINGS[circumstances.emergencySavings]],
    [`Largest bearable loss${by}`, describeBearableLoss(circumstances.bearableLoss, stake)],
  ];
}
