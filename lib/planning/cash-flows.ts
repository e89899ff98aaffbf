import type { CashFlows, Flow } from "./schedule";
import { apportioned, taxedAs, taxedOf, usualAccount, type PlanAccount } from "./tax";
import {
  endOf,
  isMonthly,
  peopleOf,
  yearsSaving,
  yearsUntil,
  type DatedTerms,
  type Person,
  type PlanFlow,
} from "./terms";

/** The account that they named may since have been removed. */
export function savingsAccount(
  { accounts = [] }: DatedTerms,
  { savesTo }: Person,
): PlanAccount | undefined {
  return accounts.find(({ id }) => id === savesTo) ?? usualAccount(accounts);
}

function ownFlows(terms: DatedTerms, person: Person): Flow[] {
  const { monthlySaving, pension = 0, pensionFrom = person.year } = person;
  const account = savingsAccount(terms, person);
  // A purchase that is overdue is still saved for.
  const toYear = terms.goal.kind === "purchase" ? undefined : yearsSaving(person);
  return [
    { monthly: monthlySaving, toYear, into: account && taxedAs(account) },
    { monthly: pension, fromYear: yearsUntil(person, pensionFrom) + 1 },
  ];
}

/** Spending starts when the first retires. Until both have, the other's pay meets some of it. */
function spending(terms: DatedTerms): Flow[] {
  const { goal, monthlyPay = 0 } = terms;
  if (goal.kind === "purchase") return [];
  const working = peopleOf(terms).map(yearsSaving);
  const fromYear = Math.min(...working) + 1;
  return [
    { monthly: -goal.monthlyIncome, fromYear },
    { monthly: Math.min(monthlyPay, goal.monthlyIncome), fromYear, toYear: Math.max(...working) },
  ];
}

function otherFlow(terms: DatedTerms, flow: PlanFlow): Flow {
  const { kind, amount, from = terms.year, until } = flow;
  const signed = kind === "saving" || kind === "deposit" ? amount : -amount;
  if (!isMonthly(flow)) return { once: signed, year: yearsUntil(terms, from) };
  return {
    monthly: signed,
    fromYear: yearsUntil(terms, from) + 1,
    toYear: until === undefined ? undefined : yearsUntil(terms, until),
  };
}

/** The client is taken to have just turned their age: at 60, "from 65" starts in five years. */
export function cashFlowsOf(terms: DatedTerms, amount: number): CashFlows {
  const { goal, flows, accounts = [], tax } = terms;
  return {
    amount,
    // A saved plan can outlive its end.
    years: Math.max(1, yearsUntil(terms, endOf(goal))),
    flows: [
      ...peopleOf(terms).flatMap((person) => ownFlows(terms, person)),
      ...spending(terms),
      ...flows.map((flow) => otherFlow(terms, flow)),
    ],
    target: goal.kind === "purchase" ? goal.target : goal.leave,
    taxed: taxedOf(apportioned(accounts, amount), tax),
  };
}
