import { currencyWarnings } from "@/lib/presentation/funds";
import { near, notesOf, table } from "../support";
import { monthly, PRICES, RATES, RETURNS, upload } from "./support";

const OAK = [monthly("Date,Oak", [100, 110, 110, 99]), PRICES];
const ELM = [monthly("Date,Elm", [50, 51, 51, 51]), PRICES];
const CABLE = [monthly("Date,Rate", [1.25, 1.1, 1.375, 1.375]), RATES];
const IN_POUNDS = {
  currency: "GBP",
  currencies: { Oak: "USD" },
  rates: [{ quote: "USD per GBP" }],
};
// In pounds Oak costs 100/1.25 = 80, 110/1.1 = 100, 110/1.375 = 80 and 99/1.375 = 72.
const OAK_IN_POUNDS = [[0.25], [-0.2], [-0.1]];

test("prices are converted at each date's rate, and other assets are left alone", () => {
  const { history, funds } = upload([OAK, ELM, CABLE], IN_POUNDS);
  expect(history.returns).toEqual(near(OAK_IN_POUNDS.map(([oak], k) => [oak, k ? 0 : 0.02])));
  expect(history.provenance).toMatchObject({
    currency: "GBP",
    converted: [{ asset: "Oak", from: "USD" }],
  });
  expect(funds.notes.join()).toContain("1 GBP was 1.375 USD on 2020-04-30");
});

test("returns, and rates the other way round, give the same", () => {
  const returns = [monthly("Date,Oak", [0.1, 0, -0.1], 2), RETURNS];
  const inverse = [monthly("Date,Rate", [0.8, 1 / 1.1, 1 / 1.375, 1 / 1.375]), RATES];
  const options = { ...IN_POUNDS, rates: [{ quote: "GBP per USD" }] };
  expect(upload([returns, inverse], options).history.returns).toEqual(near(OAK_IN_POUNDS));
});

test("a month that ends on a weekend takes Friday's rate", () => {
  const daily = table(
    "Date,Rate / 2020-01-30,9 / 2020-01-31,1.25 / 2020-02-27,9 / 2020-02-28,1.1 / 2020-03-02,9",
  );
  const { history } = upload(
    [
      [monthly("Date,Oak", [100, 110]), PRICES],
      [daily, RATES],
    ],
    IN_POUNDS,
  );
  expect(history.returns).toEqual(near([[0.25]]));
});

test("a currency that a header states needs no saying", () => {
  const stated = [monthly("Date,Oak (USD)", [100, 110, 110, 99]), PRICES];
  const { history } = upload([stated, CABLE], { ...IN_POUNDS, currencies: undefined });
  expect(history.returns).toEqual(near(OAK_IN_POUNDS));
});

test("dates beyond the rates are left out only on request", () => {
  const short = [monthly("Date,Rate", [1.1, 1.375, 1.375], 2), RATES];
  expect(upload([OAK, short], IN_POUNDS).funds).toMatchObject({
    canTrim: true,
    refusal: expect.stringContaining("do not cover 1 monthly return (2020-02-29)"),
  });
  const trimmed = upload([OAK, short], { ...IN_POUNDS, trimToRates: true });
  expect(trimmed.history.returns).toEqual(near(OAK_IN_POUNDS.slice(1)));
  expect(notesOf(trimmed)).toContain("for want of exchange rates");
});

test.each([
  ["no rates", [OAK], IN_POUNDS, "Add a file of exchange rates"],
  ["no direction", [OAK, CABLE], { ...IN_POUNDS, rates: [] }, "which way round"],
  ["two columns", [OAK, [monthly("Date,A,B", ["1,2", "2,3"]), RATES]], IN_POUNDS, "which column"],
  [
    "a missing month",
    [
      [monthly("Date,Oak", [100, 101, 102, 103, 104, 105]), PRICES],
      [monthly("Date,Rate", [1.2, 1.3, "", 1.2, 1.3, 1.2]), RATES],
    ],
    { ...IN_POUNDS, trimToRates: true },
    "have a gap",
  ],
  [
    "yearly rates",
    [OAK, [table("Date,Rate / 2019-12-31,1.3 / 2020-12-31,1.4"), RATES]],
    IN_POUNDS,
    "Give monthly rates",
  ],
])("nothing is guessed with %s", (_, files, options, refusal) => {
  expect(upload(files, options).funds.refusal).toContain(refusal);
});

test("a rate that is used against its name, and foreign cash, are warned of", () => {
  const files = [
    [monthly("Date,T-bills", [100, 101, 102, 103]), PRICES],
    [monthly("Date,GBPUSD", [1.25, 1.2, 1.3, 1.3]), RATES],
  ];
  const { warnings } = upload(files, {
    currency: "GBP",
    currencies: { "T-bills": "USD" },
    rates: [{ quote: "GBP per USD" }],
  });
  expect(warnings.join()).toContain("usually gives USD per GBP, but is used as GBP per USD");
  expect(warnings.join()).toContain("Cash in USD is not safe in GBP");
});

test("an upload that says nothing of currencies is warned, and never refused", () => {
  const mixed = [monthly("Date,Oak (USD),Elm (EUR)", ["100,50", "110,51", "99,52"]), PRICES];
  const reading = upload([mixed]);
  expect(reading.funds.refusal).toBeUndefined();
  expect(notesOf(reading)).toContain("nothing was converted");
});

test("a session is warned only where the currencies are known to differ", () => {
  expect(currencyWarnings("GBP", "USD")).toEqual([expect.stringMatching(/in GBP.*in USD/)]);
  expect([currencyWarnings("USD", "USD"), currencyWarnings("GBP", null)]).toEqual([[], []]);
});
