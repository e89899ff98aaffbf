import { z } from "zod";
import { total } from "@/lib/risk/vector";

/** In the order in which they are drawn on. */
export const ACCOUNT_TYPES = ["taxable", "taxDeferred", "taxFree"] as const;
export type AccountType = (typeof ACCOUNT_TYPES)[number];
export type ByType = Record<AccountType, number>;

/** `income` is on all of a deferred withdrawal, and `gains` on the gain in a taxable one. */
export interface TaxRates {
  income: number;
  gains: number;
}

export const planAccountSchema = z.object({
  id: z.string(),
  name: z.string(),
  type: z.enum(ACCOUNT_TYPES).nullable(),
  amount: z.number(),
  costBasis: z.number(),
});
export type PlanAccount = z.output<typeof planAccountSchema>;

type Held = Pick<PlanAccount, "type" | "amount" | "costBasis">;

/** Accounts of one type count as one. */
export interface Taxed {
  rates: TaxRates;
  held: ByType;
  /** Of the taxable money. */
  cost: number;
  /** Takes the money that names no account. */
  spare: AccountType;
}

/** An account of no stated type is not taxed. */
export function taxedAs({ type }: Pick<PlanAccount, "type">): AccountType {
  return type ?? "taxFree";
}

/** The rates that these accounts call for. */
export function ratesFor(accounts: Pick<PlanAccount, "type">[]): (keyof TaxRates)[] {
  const has = (wanted: AccountType): boolean => accounts.some(({ type }) => type === wanted);
  return (["income", "gains"] as const).filter((rate) =>
    has(rate === "income" ? "taxDeferred" : "taxable"),
  );
}

/** Undefined where nothing would be taxed. */
export function taxedOf(accounts: Held[], given: Partial<TaxRates> = {}): Taxed | undefined {
  if (!ratesFor(accounts).some((rate) => given[rate])) return undefined;
  const sum = (type: AccountType, field: "amount" | "costBasis" = "amount"): number =>
    total(accounts.map((account) => (taxedAs(account) === type ? account[field] : 0)));
  return {
    rates: { income: given.income ?? 0, gains: given.gains ?? 0 },
    held: { taxable: sum("taxable"), taxDeferred: sum("taxDeferred"), taxFree: sum("taxFree") },
    cost: sum("taxable", "costBasis"),
    // A pension or a legacy has been taxed already, and in a deferred account would be taxed again.
    spare: accounts.some(({ type }) => type === "taxable") ? "taxable" : "taxFree",
  };
}

/** Where savings go unless the plan says otherwise. */
export function usualAccount<Account extends Pick<PlanAccount, "type">>(
  accounts: Account[],
): Account | undefined {
  return accounts.find(({ type }) => type === "taxable") ?? accounts.at(0);
}

/** In the order of spending, with the largest of a type first. One of no type is likely a plain one. */
function inOrder(accounts: PlanAccount[]): PlanAccount[] {
  const place = ({ type }: PlanAccount): number => (type ? ACCOUNT_TYPES.indexOf(type) : 0.5);
  return accounts.toSorted((a, b) => place(a) - place(b) || b.amount - a.amount);
}

/**
 * The accounts with `amount` in them, as the trades leave them: new money goes to the first, and an
 * excess comes out in order. Where none has any holdings, they share it equally.
 */
export function apportioned(accounts: PlanAccount[], amount: number): PlanAccount[] {
  const held = total(accounts.map((account) => account.amount));
  let excess = Math.max(0, held - amount);
  return inOrder(accounts).map((account, k) => {
    const added = Math.max(0, amount - held) * (held > 0 ? Number(k === 0) : 1 / accounts.length);
    const taken = Math.min(excess, account.amount);
    excess -= taken;
    const kept = taken > 0 ? 1 - taken / account.amount : 1;
    return {
      ...account,
      amount: account.amount - taken + added,
      costBasis: account.costBasis * kept + added,
    };
  });
}
