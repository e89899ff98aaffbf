import { MONTHS, type Blocks } from "./blocks";
import { afterSurprise } from "./inflation";
import { ROUNDING, RUN_OUT, type Ledger } from "./ledger";
import type { YearFlows } from "./schedule";
import type { AccountType, ByType, Taxed, TaxRates } from "./tax";

/** One path's money. The taxable account is sold at its average cost, and a loss earns no credit. */
class Balances {
  taxable = 0;
  /** What the taxable account cost. Tax is on nominal gains, so in today's money this shrinks. */
  cost = 0;
  taxDeferred = 0;
  taxFree = 0;
  hasRunOut = false;

  constructor({ held, cost }: Taxed) {
    this.pay(held, 1);
    this.cost = cost;
  }

  grow(growth: number, deflator: number): void {
    this.taxable *= growth;
    this.cost *= deflator;
    this.taxDeferred *= growth;
    this.taxFree *= growth;
  }

  /** Each payment has become `grown` times itself, and its cost `deflated` times. */
  pay(sums: ByType, grown: number, deflated = grown): void {
    this.taxable += sums.taxable * grown;
    this.cost += sums.taxable * deflated;
    this.taxDeferred += sums.taxDeferred * grown;
    this.taxFree += sums.taxFree * grown;
  }

  taxableAfter({ gains }: TaxRates): number {
    return this.taxable - gains * Math.max(0, this.taxable - this.cost);
  }

  /** Takes out enough to leave `spending` after tax, in the usual order. */
  spend(spending: number, rates: TaxRates): void {
    const worth = this.taxableAfter(rates);
    const kept = worth > spending ? 1 - spending / worth : 0;
    this.taxable *= kept;
    this.cost *= kept;
    if (worth >= spending) return;
    this.taxDeferred -= (spending - worth) / (1 - rates.income);
    if (this.taxDeferred >= 0) return;
    this.taxFree += this.taxDeferred * (1 - rates.income);
    this.taxDeferred = 0;
    if (this.taxFree >= 0) return;
    this.hasRunOut = this.taxFree < -ROUNDING * spending;
    this.taxFree = 0;
  }
}

function plus(sums: ByType, type: AccountType, sum: number): ByType {
  return { ...sums, [type]: sums[type] + sum };
}

const NOTHING: ByType = { taxable: 0, taxDeferred: 0, taxFree: 0 };

/** The money by type of account, all in one mix. Withdrawals are after tax. */
export function taxedLedger(taxed: Taxed, blocks: Blocks, paths: number): Ledger {
  const { rates, spare } = taxed;
  const { growth, annuity, months, follows, deflator } = blocks;
  const all = Array.from({ length: paths }, () => new Balances(taxed));
  const yearsDeflator = deflator ** MONTHS;
  let yearsCost = 0;
  for (let month = 0; month < MONTHS; month++) yearsCost = yearsCost * deflator + 1;
  const costShrink = months.map((factor) => deflator / factor);

  /** Selling at average cost leaves the share that is gain as it was, so only growth moves it. */
  function spendFromTaxable(money: Balances, start: number, spending: number): boolean {
    let [left, costShare] = [money.taxable, money.cost / money.taxable];
    for (let at = start * MONTHS; at < (start + 1) * MONTHS; at++) {
      costShare *= costShrink[at];
      left = left * months[at] - spending / (costShare < 1 ? 1 - rates.gains * (1 - costShare) : 1);
    }
    if (!(left > 0)) return false;
    money.grow(growth[start], 1);
    money.taxable = left;
    money.cost = left * costShare;
    return true;
  }

  /** Most years draw on one account alone, and need no step for each month. False if this one does. */
  function inOneStep(money: Balances, start: number, saved: ByType, spending: number): boolean {
    const [grown, paid] = [growth[start], annuity[start]];
    if (spending === 0) {
      money.grow(grown, yearsDeflator);
    } else if (saved.taxable > 0) {
      return false;
    } else if (money.taxable > 0) {
      if (!spendFromTaxable(money, start, spending)) return false;
    } else if (money.taxDeferred > 0 || saved.taxDeferred > 0) {
      const left = money.taxDeferred * grown - (spending / (1 - rates.income)) * paid;
      if (left < 0) return false;
      money.taxDeferred = left;
      money.taxFree *= grown;
    } else {
      const left = money.taxFree * grown - spending * paid;
      if (left < 0) return false;
      money.taxFree = left;
    }
    money.pay(saved, paid, yearsCost);
    return true;
  }

  function monthByMonth(money: Balances, start: number, saved: ByType, spending: number): void {
    for (let month = 0; month < MONTHS && !money.hasRunOut; month++) {
      money.grow(months[start * MONTHS + month], deflator);
      money.pay(saved, 1);
      money.spend(spending, rates);
    }
  }

  function valued(value: (money: Balances) => number): Float64Array {
    const values = new Float64Array(paths);
    all.forEach((money, path) => (values[path] = money.hasRunOut ? RUN_OUT : value(money)));
    return values;
  }

  return {
    advance({ starts, surprises }, { saved: named, unnamed }: YearFlows) {
      const saved = plus(named, spare, Math.max(0, unnamed));
      const spending = Math.max(0, -unnamed);
      for (let path = 0; path < paths; path++) {
        const money = all[path];
        if (money.hasRunOut) continue;
        if (surprises) money.grow(afterSurprise(surprises[path], follows), surprises[path]);
        if (!inOneStep(money, starts[path], saved, spending))
          monthByMonth(money, starts[path], saved, spending);
      }
    },
    payOnce(sum) {
      const deposit = plus(NOTHING, spare, sum);
      for (const money of all) {
        if (sum > 0) money.pay(deposit, 1);
        else if (!money.hasRunOut) money.spend(-sum, rates);
      }
    },
    wealth: () => valued((money) => money.taxable + money.taxDeferred + money.taxFree),
    afterTax: () =>
      valued(
        (money) =>
          money.taxableAfter(rates) + money.taxDeferred * (1 - rates.income) + money.taxFree,
      ),
  };
}
