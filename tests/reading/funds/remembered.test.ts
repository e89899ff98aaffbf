import { monthly, RATES, RETURNS, upload } from "./support";

const earlierOf = ({ history, funds }) => ({
  currency: funds.currency ?? null,
  assets: history.assets,
  provenance: history.provenance,
});

describe("new data", () => {
  const fund = (rows) => [monthly("Date,Fund", rows, 3), RETURNS];
  const index = [monthly("Date,Index", [0.01, 0.02, 0.03, 0.04]), RETURNS];
  const standIns = [{ asset: "Fund", standIn: "Index" }];
  const earlier = earlierOf(upload([fund([0.05, 0.06]), index], { standIns }));
  const later = fund([0.05, 0.06, 0.07]);

  test("keeps a fund's stand-in, unless told that there is none", () => {
    const { history, funds } = upload([later, index], {}, earlier);
    expect(history).toMatchObject({
      assets: ["Fund"],
      returns: [[0.01], [0.02], [0.05], [0.06], [0.07]],
    });
    expect(funds.inForce.standIns).toMatchObject(standIns);
    expect(upload([later, index], { standIns: [] }, earlier).history.dates).toHaveLength(2);
  });

  test("says so when the stand-in's file is missing", () => {
    expect(upload([later], {}, earlier).warnings.join()).toMatch(/"Fund" borrowed.*"Index"/);
  });

  test("drops a stand-in that the fund no longer needs", () => {
    const whole = [monthly("Date,Fund", [0.1, 0.1, 0.05, 0.06]), RETURNS];
    expect(upload([whole, index], {}, earlier).history.provenance.borrowed).toEqual([]);
  });
});

describe("later exchange rates", () => {
  const earlierAt = (rate) =>
    earlierOf(
      upload(
        [
          [monthly("Date,Fund", [0.01, 0.02], 2), RETURNS],
          [monthly("Date,Rate", [rate, rate, rate]), RATES],
        ],
        { currency: "GBP", currencies: { Fund: "USD" }, rates: [{ quote: "USD per GBP" }] },
      ),
    );
  const add = (rate, header, rates, options = {}) =>
    upload(
      [
        [monthly("Date,Fund", [0, 0], 4), RETURNS],
        [monthly(`Date,${header}`, rates, 3), RATES],
      ],
      options,
      earlierAt(rate),
    );

  // The pound rises from $1.25 to $1.60, so a dollar fund that stood still loses 1 − 1.25 / 1.6.
  test.each([
    ["as before", "Rate", [1.25, 1.6, 1.6]],
    ["under another name", "Fixing", [1.25, 1.6, 1.6]],
    ["the other way round", "Rate", [0.8, 0.625, 0.625]],
  ])("are recognised %s", (_, header, rates) => {
    expect(add(1.25, header, rates).history.returns[0][0]).toBeCloseTo(-0.21875, 9);
  });

  test("are asked about where their figure does not tell", () => {
    expect(add(1.25, "Rate", [1.5, 1.6, 1.6]).funds.refusal).toMatch(/which way round/);
    expect(add(1.001, "Fixing", [1.001, 1.1, 1.1]).funds.refusal).toMatch(/which way round/);
    expect(add(1.001, "Rate", [1.001, 1.1, 1.1]).funds.refusal).toBeUndefined();
  });

  test("give way to what is said", () => {
    const rates = [{ quote: "GBP per USD" }];
    expect(add(1.25, "Rate", [1.25, 1.6, 1.6], { rates }).history.returns[0][0]).toBeCloseTo(0.28);
  });
});
