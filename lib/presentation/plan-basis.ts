import type { AssessedPlan } from "@/lib/advice/plan";
import { money, numeral, percent } from "@/lib/locale/formats";
import { savingsAccount } from "@/lib/planning/cash-flows";
import { DEFAULT_PATHS } from "@/lib/planning/paths";
import { apportioned, ratesFor, taxedAs, type PlanAccount } from "@/lib/planning/tax";
import {
  FLOW_KINDS,
  isMonthly,
  peopleOf,
  yearsSaving,
  yearsUntil,
  type DatedTerms,
  type PlanFlow,
} from "@/lib/planning/terms";
import { total } from "@/lib/risk/vector";
import { ageOrYear, at, capitalised, whose } from "./plan-dates";

type Fact = [label: string, value: string];
type Sum = (value: number) => string;

export const NO_TAX_ADVICE = "This is not tax advice.";

/** Some account is taxed, and the plan has a rate for it. */
export function allowsForTax({ accounts = [], tax }: DatedTerms): boolean {
  return ratesFor(accounts).some((rate) => tax?.[rate] !== undefined);
}

/** "after tax at a flat 15% on gains", or "before tax". */
export function describeTax(terms: DatedTerms): string {
  if (!allowsForTax(terms)) return "before tax";
  const rates = ratesFor(terms.accounts ?? []).map(
    (rate) =>
      `${percent(terms.tax?.[rate] ?? 0)} on ${rate === "income" ? "tax-deferred withdrawals" : "gains"}`,
  );
  return `after tax at a flat ${rates.join(" and ")}`;
}

/** What could flatter the chance, or belittle it, and the advisor can mend. */
export function planDoubts({ terms, amount, currency }: AssessedPlan): string[] {
  const { accounts = [], tax } = terms;
  const sum: Sum = (value) => money(value, currency);
  const held = total(accounts.map((account) => account.amount));
  const isSplit = accounts.length > 1;
  const untyped = accounts.filter(({ type }) => !type).map(({ name }) => name);
  return [
    ratesFor(accounts).some((rate) => tax?.[rate] === undefined) &&
      "A tax rate is missing, so some withdrawals are not taxed and the chance is too high.",
    isSplit && untyped.length > 0 && `Not taxed, for want of a type: ${untyped.join(", ")}.`,
    isSplit && held === 0 && "The accounts have no holdings yet, so each is taken to hold as much.",
    isSplit &&
      held > 0 &&
      Math.abs(held - amount) > 0.05 * amount &&
      `The plan starts from the goal's ${sum(amount)}, and its accounts hold ${sum(held)}.`,
  ].filter((doubt) => doubt !== false);
}

function accountFacts(accounts: PlanAccount[], amount: number, sum: Sum): Fact[] {
  return apportioned(accounts, amount).map(({ name, type, amount, costBasis }) => {
    const gain = Math.round(amount - costBasis);
    const gained = gain > 0 ? `, of which ${sum(gain)} is gain` : ", with no known gain";
    return [name, `${sum(amount)}${type === "taxable" ? gained : ""}`];
  });
}

/** "$500 a month into Roth IRA, until age 65", for each person who still saves. */
export function describeSavings(terms: DatedTerms, sum: Sum): string[] {
  return peopleOf(terms).flatMap((person, k) => {
    if (person.at === undefined || person.monthlySaving === 0 || yearsSaving(person) === 0)
      return [];
    const account = (terms.accounts?.length ?? 0) > 1 && savingsAccount(terms, person);
    const into = account ? ` into ${account.name}` : "";
    return `${sum(person.monthlySaving)} a month${into}, until ${ageOrYear(person.at, whose(terms, k))}`;
  });
}

function peopleFacts(terms: DatedTerms, sum: Sum): Fact[] {
  const people = peopleOf(terms);
  const facts = people.flatMap((person, k): Fact[] => {
    const { age, at: retires, pension, pensionFrom = person.year } = person;
    const start = yearsUntil(person, pensionFrom) > 0 ? ` from ${ageOrYear(pensionFrom)}` : "";
    const paid = pension ? `${sum(pension)} a month after tax${start}` : "";
    const name = whose(terms, k);
    if (!name) return paid ? [["Pension", paid]] : [];
    const work =
      retires !== undefined && yearsSaving(person) > 0 ? `retires ${at(retires)}` : "retired";
    return [[capitalised(name), `Age ${age}, ${work}${paid && `, with a pension of ${paid}`}`]];
  });
  const isStaggered = new Set(people.map(yearsSaving)).size > 1;
  if (isStaggered && terms.monthlyPay)
    facts.push(["Pay", `${sum(terms.monthlyPay)} a month, while only one has retired`]);
  return facts;
}

function flowFact(flow: PlanFlow, sum: Sum, name?: string): Fact {
  const { from, until } = flow;
  const start = isMonthly(flow)
    ? `from ${from === undefined ? "now" : ageOrYear(from, name)}`
    : from === undefined
      ? "now"
      : at(from, name);
  const stop = isMonthly(flow) && until !== undefined ? ` until ${ageOrYear(until, name)}` : "";
  return [flow.name || "Other", `${FLOW_KINDS[flow.kind]}: ${sum(flow.amount)} ${start}${stop}`];
}

/** What the plan asks, a line each. */
export function planFacts({ terms, amount, currency }: AssessedPlan): Fact[] {
  const { accounts = [], flows } = terms;
  const sum: Sum = (value) => money(value, currency);
  const savings = describeSavings(terms, sum).join("; and ");
  return [
    ["Today", whose(terms) ? sum(amount) : `${sum(amount)}, at age ${terms.age}`],
    ...(accounts.length > 1 ? accountFacts(accounts, amount, sum) : []),
    ...peopleFacts(terms, sum),
    ...(savings ? [["Saving", savings] satisfies Fact] : []),
    ...flows.map((flow) => flowFact(flow, sum, whose(terms))),
  ];
}

/** The one place that says that the figures are hypothetical. */
export function planBasis({ terms, returns, inflationRisk }: AssessedPlan): string {
  const isTaxed = allowsForTax(terms);
  const isOrdered = isTaxed && new Set(terms.accounts?.map(taxedAs)).size > 1;
  return [
    `These figures are hypothetical, and no promise. They come from ${numeral(DEFAULT_PATHS)} simulated futures, on ${returns}.`,
    `They are in today's money, after ${percent(terms.inflation)} inflation, a ${percent(terms.fee, 2)} advice fee and the funds' fees${isTaxed ? "" : ", and before tax"}.`,
    isTaxed && `Spending is ${describeTax(terms)}, and balances are before tax.`,
    isOrdered && "Taxable money is spent first, then tax-deferred, then tax-free.",
    inflationRisk
      ? "Inflation varies from year to year, as it has in the United States since 1926, and cash and most bonds keep up with it only in part. The mix stays the same throughout."
      : "The mix, inflation and the cash rate stay the same throughout.",
  ]
    .filter(Boolean)
    .join(" ");
}
