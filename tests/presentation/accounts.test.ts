import { takeConventionsFrom } from "@/lib/locale/current";
import { accountTitle, typeLabel } from "@/lib/presentation/accounts";
import { byAccount, describeBalance, taxCautions } from "@/lib/presentation/trades";

afterEach(() => takeConventionsFrom(() => undefined));

test.each([
  ["en-US", "Roth account, 42 (Ann Lee)", "Tax-free: Roth account"],
  ["en-GB", "ISA, 42 (Ann Lee)", "Tax-free: ISA"],
  ["de-DE", "Tax-free account, 42 (Ann Lee)", "Tax-free"],
  [null, "Tax-free account, 42 (Ann Lee)", "Tax-free: Roth account, ISA"],
])("a firm in %s names an account %s", (locale, title, label) => {
  takeConventionsFrom(() => ({ locale, timeZone: "UTC" }));
  expect(accountTitle({ type: "taxFree", number: "42", owner: { name: "Ann Lee" } })).toBe(title);
  expect(typeLabel("taxFree")).toBe(label);
});

test("each account's sums balance, and a loss that is bought back elsewhere is pointed out", () => {
  const list = {
    custodyAccounts: [
      { id: "a", title: "Joint", type: "taxable", newMoney: 0 },
      { id: "b", title: "IRA", type: "taxDeferred", newMoney: 50 },
    ],
    trades: [
      { custodyAccountId: "a", symbol: "BND", asset: "Bonds", change: -70, gain: -7 },
      { custodyAccountId: "a", symbol: "Cash", asset: "Cash", change: 70, gain: null },
      { custodyAccountId: "b", symbol: "Cash", asset: "Cash", change: -20, gain: null },
      { custodyAccountId: "b", symbol: "BND", asset: "Bonds", change: 70, gain: null },
    ],
  };
  expect(byAccount(list).map((account) => describeBalance(account, "USD"))).toEqual([
    "$70 of sales = $70 more in cash",
    "$20 of cash + $50 of new money = $70 of buys",
  ]);
  expect(taxCautions(list)).toEqual([
    "Sold at a loss in one account and bought in another: BND. Tax rules may disallow that loss.",
    "Check that IRA may take in this much.",
  ]);
});
