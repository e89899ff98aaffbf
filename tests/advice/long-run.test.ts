import { dueIn, yearsInvested } from "@/lib/advice/afford";
import { findClosingOffers } from "@/lib/advice/closing-mixes";
import { outlook } from "@/lib/advice/outlook";
import { disagreements, wordsOf } from "@/lib/advice/self-description";
import { exponential } from "@/lib/elicitation/attitudes";
import { standardMarket } from "@/lib/market/assumptions/standard-market";
import { buildScenarios } from "@/lib/market/scenarios";
import { affordable } from "@/lib/planning/affordable";
import { levelFor } from "@/lib/profile/aversion-path";
import { riskLevel } from "@/lib/profile/risk-level";
import { aversionAt } from "@/lib/profile/yardstick";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { prospectTheory } from "@/scripts/simulate/people";
import { advise, AMOUNT, personWho, settingOf, sit } from "@/scripts/simulate/sitting";
import { steadily } from "@/scripts/simulate/unsteady";
import { smallSetting } from "../profile/support";

const { history, settings } = standardMarket();
const setting = settingOf(buildScenarios(history, settings, 12));
const lossAverse = (lambda) => steadily(prospectTheory(0.85, lambda, 0.7, 0.75));
const MIDDLING = [1, 2, 1, 2];
const saver = sit(setting, lossAverse(2), MIDDLING);

function resultOf(person, where = setting) {
  const { weights, findings, problems } = advise(where, person);
  const stocks = weights.reduce(
    (sum, weight, i) => sum + (where.set.assets[i].assetClass === "stocks" ? weight : 0),
    0,
  );
  const level = riskLevel(where.set, weights);
  return { ...findings.people[0], findings, problems, weights, stocks, level };
}

test("the yardstick is the built-in market's best mix for each aversion", () => {
  for (const level of [10, 25, 40, 55, 70]) {
    expect(Math.abs(levelFor(setting.term.path, aversionAt(level)) - level)).toBeLessThan(2);
  }
});

test("savers who fear a loss more get fewer stocks, and none of them all or nothing", () => {
  const stocks = [1.3, 2, 3].map(
    (lambda) => resultOf(sit(setting, lossAverse(lambda), MIDDLING)).stocks,
  );
  expect(stocks).toEqual(stocks.toSorted((a, b) => b - a));
  expect(stocks[0]).toBeLessThan(0.85);
  expect(stocks[2]).toBeGreaterThan(0.25);
});

test("the sooner the money is needed, the more the one-year reading counts", () => {
  const silent = sit(setting, lossAverse(2.5));
  const [soon, between, late] = [3, 5, 10].map((years) =>
    resultOf(silent, { ...setting, term: { ...setting.term, yearsInvested: years } }),
  );
  expect(
    [soon, between, late].map(({ stance, profile }) => [stance.ownShare, profile.reading]),
  ).toEqual([
    [1, "one_year"],
    [0.5, "blend"],
    [0, "long_run"],
  ]);
  expect(soon.level).toBeLessThanOrEqual(between.level);
  expect(between.level).toBeLessThan(late.level);
  expect(soon.profile.comfort).toEqual(late.profile.comfort);
});

test("the problem file names its model, and gives the mix and its worth again", () => {
  const { problems, weights, worth } = resultOf(saver);
  const problem = JSON.parse(JSON.stringify({ ...problems[0], market: setting.market }));
  const reply = solveProblem(problem);
  expect(problem.profile.model).toBe(2);
  expect(reply.weights).toEqual(weights.map((weight) => expect.closeTo(weight, 7)));
  expect(reply.worth.atLeast).toBeCloseTo(worth, 4);
  // The first model takes less off for misfit.
  const { model, ...unnamed } = problem.profile;
  expect(solveProblem({ ...problem, profile: unnamed }).worth.atLeast).toBeGreaterThan(worth + 100);
  expect(() => solveProblem({ ...problem, profile: { ...unnamed, model: 99 } })).toThrow(/model/);
});

describe("words", () => {
  const saying = (...replies) => resultOf({ ...personWho(replies), steps: saver.steps });

  test("weigh as much as the choices when all four are given, and less when fewer are", () => {
    const { choices } = saying().profile.pointsTo;
    expect(saying().profile.comfort.likely).toBe(choices);
    // The boldest reply points to 92. One of four has a quarter of the choices' weight.
    const off = (expected, ...replies) =>
      Math.abs(saying(...replies).profile.comfort.likely - expected);
    expect(off((choices + 92) / 2, 3, 3, 3, 3)).toBeLessThan(1);
    expect(off((choices + 92 / 4) / 1.25, 3)).toBeLessThan(1);
  });

  test("move the share of stocks by 15 to 60 points, and the choices by 35 or more", () => {
    const byWords = saying(3, 3, 3, 3).stocks - saying(0, 0, 0, 0).stocks;
    expect(byWords).toBeGreaterThan(0.15);
    expect(byWords).toBeLessThan(0.6);
    const [bold, cautious] = [0.3, 30].map(
      (aversion) => resultOf(sit(setting, steadily(exponential(aversion)), MIDDLING)).stocks,
    );
    expect(bold - cautious).toBeGreaterThan(0.35);
  });

  test("are set against the choices only when the two lie 35 points apart", () => {
    const { opening } = personWho([0, 0, 0, 2]);
    const words = [20, 20, 20, 68].map((level, k) => ({
      topic: opening.replies[k].shown.topic,
      level,
    }));
    const against = (choices) => disagreements(opening, { pointsTo: { choices, words } });
    // The words average 32.
    expect([against(66), against(null)]).toEqual([[], []]);
    expect(against(67).map(({ reply, choicesAre }) => [reply, choicesAre])).toEqual(
      ["none", "sell_all", "loss"].map((reply) => [reply, "bolder"]),
    );
  });

  test("that a yearly review skips stand as they were", () => {
    const { opening } = personWho([3]);
    const earlier = { words: { willingness: "none", fall: "hold" } };
    expect(wordsOf({ opening, earlier })).toEqual({ willingness: "much", fall: "hold" });
  });

  test("give way to an advisor's statement", () => {
    // Half of e^(0.2a) and half of e^(−0.4a) make e^(0.08a) at an aversion a of about 5.5.
    const gamble = { outcomes: [-50_000, 100_000], probabilities: [0.5, 0.5] };
    const question = { purpose: "advisor", options: [gamble, { sure: -20_000 }] };
    const steps = [...saver.steps, { question, choice: "second" }];
    const { stance, calibration, level } = resultOf({ ...personWho([3, 3, 3, 3]), steps });
    expect(stance.aversion).toBeCloseTo(5.5, 0);
    expect(calibration.inconsistency).toBe(0);
    expect(level).toBeLessThan(32);
  });
});

test("someone who decides no choice has none that point anywhere", () => {
  const steps = saver.steps.map((step) => ({ ...step, choice: "unsure" }));
  const { pointsTo, comfort } = resultOf({ ...personWho(), steps }).profile;
  expect(pointsTo).toEqual({ choices: null, words: [] });
  expect(comfort.high - comfort.low).toBeGreaterThan(50);
});

test("comfort is the same on any market, while the level follows what the market pays", () => {
  const [rich, lean] = [0.12, 0.05].map((mean) => resultOf(saver, smallSetting(mean)).profile);
  expect(rich.comfort).toEqual(lean.comfort);
  expect(rich.level.likely).toBeGreaterThan(lean.level.likely + 10);
});

describe("the closing check", () => {
  const picking = (person, where = setting) => {
    const offers = findClosingOffers({ ...where, person });
    const mixes = offers.map(({ mix }) => mix);
    return offers.map(({ mix, aversion }) => ({
      mix,
      result: resultOf({ ...person, closing: { mixes, pick: mix.kind, aversion } }, where),
    }));
  };

  test.each([
    ["a cautious client", sit(setting, steadily(exponential(25)), [0, 0, 0, 0]), setting],
    ["an ordinary saver", saver, setting],
    [
      "money that is due soon",
      saver,
      { ...setting, maxLevel: 20, term: { ...setting.term, yearsInvested: 3 } },
    ],
  ])("moves the mix at least half way to a pick, for %s", (_, person, where) => {
    const picks = picking(person, where);
    const [suggested] = picks.filter(({ mix }) => mix.kind === "suggested");
    expect(Math.abs(suggested.result.level - suggested.mix.level)).toBeLessThanOrEqual(1);
    expect(picks.length).toBeGreaterThan(1);
    for (const { mix, result } of picks.filter((each) => each !== suggested)) {
      const from = suggested.mix.level;
      const moved = (result.level - from) / (mix.level - from);
      expect(moved).toBeGreaterThanOrEqual(0.5);
      expect(moved).toBeLessThanOrEqual(1.2);
      expect(result.pick).toEqual({ kind: mix.kind, from, to: mix.level });
      expect(result.profile.comfort).toEqual(suggested.result.profile.comfort);
    }
  });

  test("pictures the bad year of the result, and nothing beyond the bearable loss", () => {
    const [, { mix, result }] = picking(saver);
    const { bad } = outlook(setting.market, result.weights, AMOUNT);
    for (const shown of [mix.badYear, mix.option.outcomes[0]]) {
      expect(Math.abs(shown / bad - 1)).toBeLessThan(0.04);
    }
    const opening = { ...saver.opening, circumstances: { bearableLoss: 0.1 } };
    const limited = findClosingOffers({ ...setting, person: { ...saver, opening } });
    expect(limited.map(({ mix }) => mix.kind)).toEqual(["safer", "suggested"]);
    expect(limited[1].mix.badYear).toBeGreaterThanOrEqual(-0.1 * AMOUNT);
  });

  test("pictures the very mix that a date holds the client to", () => {
    const soon = { ...setting, maxLevel: 20, term: { ...setting.term, yearsInvested: 3 } };
    const bold = sit(setting, steadily(exponential(1)), [3, 3, 3, 3]);
    const { mix, result } = picking(bold, soon).at(-1);
    expect(mix).toMatchObject({
      kind: "suggested",
      level: 20,
      stocks: expect.closeTo(result.stocks, 9),
    });
    expect(mix.badYear).toBeCloseTo(outlook(setting.market, result.weights, AMOUNT).bad, -1);
  });

  test("is among the models of a firm that uses only those, and the pick is the advice", () => {
    const models = [0.1, 0.3, 0.55, 0.8, 1].map((share) => ({
      name: `${100 * share}% stocks`,
      funds: [],
      weights: [
        { asset: "US large companies", weight: share },
        { asset: "US bonds", weight: 1 - share },
      ],
    }));
    const picks = picking(saver, { ...setting, models, modelsOnly: true });

    expect(new Set(picks.map(({ mix }) => mix.model)).size).toBe(3);
    for (const { mix, result } of picks) {
      expect(result.findings.model).toMatchObject({ name: mix.model, chosenBy: "ballast" });
      expect(result.level).toBe(mix.level);
    }
  });
});

test.each([
  // Ten points for each full year before it is spent.
  ["purchase", "under_3_years", 20, 3],
  ["education", "3_to_5_years", 40, 5],
  ["growth", "5_to_10_years", 70, 8],
  // A tenth in each year from the second: 10, 20, … 100 average 55, and years 2 to 11 average 6.5.
  ["retirement", "under_3_years", 55, 6.5],
  ["income", "3_to_5_years", 72, 8.2],
  ["purchase", "over_10_years", 100, 11],
])(
  "without a plan, money for %s that is needed %s affords level %d",
  (goal, neededIn, level, years) => {
    const partner = { opening: { circumstances: { goal: "growth", neededIn: "over_10_years" } } };
    const due = dueIn([partner, { opening: { circumstances: { goal, neededIn } } }], null, AMOUNT);
    expect(affordable(100, due).level).toBe(level);
    expect(yearsInvested(due)).toBeCloseTo(years, 9);
  },
);
