import type { Circumstances } from "@/lib/advice/circumstances";
import { STANDARD_ASSETS } from "@/lib/market/standard-assets";
import type { Goal } from "@/lib/planning/terms";
import type { SimulatedClient } from "@/lib/server/platform/solver/simulated-client";

export interface SampleMoney {
  amount: number;
  goal?: Goal;
  /** By symbol. The built-in assets' own names need no mapping, so the firm is left with none. */
  holdings?: Record<string, number>;
  isApproved?: boolean;
}

export interface Sample extends SampleMoney {
  /** One person, or a couple. */
  people: (SimulatedClient & { name: string })[];
  /** Its mix comes from the same answers. */
  secondGoal?: SampleMoney & {
    name: string;
    purpose: Pick<Circumstances, "goal" | "neededIn" | "bearableLoss">;
  };
}

const STOCKS = STANDARD_ASSETS.usLarge.name;
const ABROAD = STANDARD_ASSETS.developed.name;
const BONDS = STANDARD_ASSETS.usBonds.name;

const SETTLED = {
  goal: "retirement",
  neededIn: "over_10_years",
  experience: "some",
  emergencySavings: "over_6_months",
} as const;

const RETIRING = { kind: "retirement", at: 65, until: 95, leave: 0 } as const;

/** All invented. Each has one thing to show, which the surname gives away. */
export const SAMPLES: Sample[] = [
  {
    people: [
      {
        name: "Bea Saver",
        aversion: 2,
        circumstances: { ...SETTLED, age: 31, bearableLoss: 0.4 },
        replies: { willingness: "much", fall: "buy" },
      },
    ],
    amount: 60_000,
    goal: { ...RETIRING, monthlySaving: 1000, monthlyIncome: 1900 },
    holdings: { Cash: 48_000, [STOCKS]: 12_000 },
  },
  {
    people: [
      {
        name: "Clara Retiree",
        aversion: 7,
        circumstances: {
          ...SETTLED,
          age: 68,
          goal: "income",
          neededIn: "under_3_years",
          bearableLoss: 0.15,
        },
        replies: { willingness: "little", fall: "hold" },
      },
    ],
    amount: 600_000,
    goal: { kind: "income", monthlyIncome: 1750, until: 95, leave: 0 },
    holdings: { [STOCKS]: 180_000, [BONDS]: 135_000, Cash: 285_000 },
    isApproved: true,
  },
  {
    people: [
      {
        name: "Ana Bold",
        aversion: 2,
        circumstances: { ...SETTLED, age: 54, experience: "seasoned", bearableLoss: 0.4 },
        replies: { willingness: "much", fall: "buy" },
      },
      {
        name: "Omar Wary",
        aversion: 9,
        circumstances: { ...SETTLED, age: 56, bearableLoss: 0.2 },
        replies: { willingness: "little", fall: "sell_some" },
      },
    ],
    amount: 450_000,
    goal: { ...RETIRING, monthlySaving: 1500, monthlyIncome: 2900 },
    holdings: { [STOCKS]: 230_000, [ABROAD]: 70_000, [BONDS]: 110_000, Cash: 40_000 },
  },
  {
    people: [
      {
        name: "Leo Onestock",
        aversion: 4,
        circumstances: { ...SETTLED, age: 47, bearableLoss: 0.3 },
        replies: { willingness: "some", fall: "hold" },
      },
    ],
    amount: 500_000,
    goal: { ...RETIRING, monthlySaving: 1000, monthlyIncome: 2400 },
    holdings: { "Sample Motors Inc": 275_000, [BONDS]: 150_000, Cash: 75_000 },
  },
  {
    people: [
      {
        name: "Milo Twopots",
        aversion: 3,
        circumstances: { ...SETTLED, age: 38, bearableLoss: 0.3 },
        replies: { willingness: "some", fall: "hold" },
      },
    ],
    amount: 180_000,
    goal: { ...RETIRING, monthlySaving: 1100, monthlyIncome: 1950 },
    holdings: { [STOCKS]: 58_000, [ABROAD]: 27_000, [BONDS]: 95_000 },
    isApproved: true,
    secondGoal: {
      name: "House deposit",
      purpose: { goal: "purchase", neededIn: "under_3_years", bearableLoss: 0.05 },
      amount: 70_000,
      goal: { kind: "purchase", at: 40, monthlySaving: 800, target: 85_000 },
    },
  },
];
