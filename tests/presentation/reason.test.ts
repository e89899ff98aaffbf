import { flagsFor } from "@/lib/advice/flags";
import { sessionNotes } from "@/lib/presentation/advisor-notes";
import { describeOrigin } from "@/lib/presentation/reason";
import { resultView } from "@/lib/presentation/result";
import { riskSummary } from "@/lib/presentation/risk";
import { POOLED_STEP } from "@/lib/profile/summary";
import { BOLD_STEP, person, recommended } from "../support/worked-market";

// In the worked market, 32% in stocks is level 43.
const MIX = [0.32, 0.68];
const range = (low, likely, high) => ({ low, likely, high });
const [AROUND, ABOVE, BELOW] = [range(35, 43, 50), range(60, 70, 80), range(10, 20, 30)];
const POINTS_TO = { choices: 30, words: [50, 62].map((level) => ({ topic: "fall", level })) };

/** A stored result at level 43, with the findings that a case needs. */
function stored({ profile = {}, own = {}, weights = MIX, origin = "survey", ...findings } = {}) {
  const base = recommended([person()], { weights });
  const [one] = base.findings.people;
  const summary = { level: AROUND, stocks: null, steadiness: "ordinary", slips: [], ...profile };
  const people = [
    {
      ...one,
      method: "pooled",
      likelyWorth: 0,
      answerSteps: [POOLED_STEP],
      profile: summary,
      ...own,
    },
  ];
  return { ...base, origin, findings: { ...base.findings, people, ...findings } };
}

const viewOf = (changes) => resultView(stored(changes), "one");
const bold = { comfort: ABOVE, level: ABOVE };
const timid = { comfort: BELOW, level: BELOW };

function picking(kind, from, to) {
  const mixes = [{ kind, level: to, stocks: null }];
  return { pick: { kind, from, to }, closing: { pick: kind, mixes } };
}

test.each([
  [
    "how soon you will need",
    { profile: bold, capacity: "binds", dates: { maxLevel: 43, binds: true } },
  ],
  ["the loss that you said you could bear", { profile: bold, capacity: "binds" }],
  ["you picked a safer mix", { profile: bold, own: picking("safer", 70, 40) }],
  ["your advisor chose it by hand", { profile: bold, origin: "override" }],
  ["limit of at most 32% in Stocks", { profile: bold, constraints: { max: [0.32, 1] } }],
  ["standard model", { profile: bold, model: { name: "Steady" } }],
  ["how soon you will need", { profile: bold, model: { name: "Steady" }, dates: { maxLevel: 45 } }],
  ["too little reward", { profile: { comfort: ABOVE, reading: "long_run" } }],
  ["before it could recover", { profile: { comfort: ABOVE, reading: "one_year" } }],
])("a mix below the range is explained by: %s", (cause, changes) => {
  const { reason, why } = viewOf(changes);
  expect(reason).toMatch(/^This mix.* is safer than your comfortable range of 60 to 80, because/);
  expect(reason).toContain(cause);
  expect(why.at(-1)).toContain(cause);
});

test("a limit from above never explains a mix that is bolder than the range", () => {
  const changes = { profile: timid, capacity: "binds", own: picking("bolder", 20, 50) };
  expect(viewOf(changes).reason).toMatch(/bolder than .* 10 to 30, because you picked a bolder/);
  expect(describeOrigin(stored(changes))).toContain("because they picked a bolder mix");
});

test("a bound that did not move the risk is named, and not blamed", () => {
  const { why } = viewOf({ profile: { comfort: ABOVE }, constraints: { max: [0.32, 1] } });
  expect(why.slice(-2)).toEqual([
    "It keeps to your advisor's limit of at most 32% in Stocks.",
    expect.stringContaining("too little reward"),
  ]);
});

test("comfort is shown in place of the level, which stands in for it in older results", () => {
  expect(viewOf({ profile: { comfort: ABOVE } }).comfort).toMatchObject(ABOVE);
  expect(viewOf().comfort).toEqual({ ...AROUND, from: "choices" });
});

test("words are credited only where they counted", () => {
  expect(viewOf().reason).toBe("Your choices set how much risk it takes.");
  const { reason, counted } = viewOf({ profile: { comfort: AROUND, pointsTo: POINTS_TO } });
  expect(reason).toBe("Your choices and what you said about yourself set how much risk it takes.");
  expect(counted.map(({ text }) => text)).toEqual([
    "By themselves, they point to level 30.",
    "By itself, that points to level 56.",
  ]);
});

test("money that is needed soon is always spoken of, even where nothing allowed for it", () => {
  const own = { opening: person({ neededIn: "under_3_years" }).opening };
  expect(viewOf({ own }).reason).toContain("does not allow for how soon you will need the money");
  expect(viewOf({ own, dates: { maxLevel: 50, binds: false } }).reason).toContain(
    "within a limit for when you need the money",
  );
});

test.each([
  [picking("safer", 58, 43), {}, "This mix is at that level."],
  [picking("safer", 50, 35), {}, "That moved this mix from level 50 to 43."],
  [picking("bolder", 43, 58), { capacity: "binds" }, "could lose more than is bearable."],
  [picking("safer", 43, 28), { origin: "override" }, "since it was chosen by hand."],
  [{ ...picking("safer", 43, 28), pick: undefined }, {}, "one more choice, and this mix is at 43."],
])("the result says what became of the pick (%#)", (own, changes, fate) => {
  expect(viewOf({ own, ...changes }).counted.at(-1).text).toContain(fate);
});

test("someone who decided no choice is not told that their choices point to a level", () => {
  const own = { steps: [{ ...BOLD_STEP, choice: "unsure" }] };
  const silent = viewOf({ own });
  expect(silent).toMatchObject({ comfort: null, doubt: "unsure" });
  expect(silent.reason).toContain("only a first guess");
  const pointsTo = { ...POINTS_TO, choices: null };
  const spoke = viewOf({ own, profile: { comfort: AROUND, pointsTo } });
  expect(riskSummary(43, [spoke]).sentences[0]).toMatch(/^What you said about yourself points/);
  for (const { counted } of [silent, spoke]) expect(counted[0].text).toContain("to no level");
});

test("a partner reads nothing of the other's range, words or pick", () => {
  const couple = (other) => {
    const mine = stored({ profile: bold });
    const [theirs] = stored(other).findings.people;
    mine.findings.people.push({ ...theirs, sessionId: "two" });
    return resultView(mine, "one");
  };
  const view = couple({ profile: { ...timid, pointsTo: POINTS_TO }, own: picking("safer", 20, 5) });
  expect(view.reason).toContain("because it is a compromise between the two of you");
  expect(view).toEqual(couple({}));
});

describe("a very cautious mix for money far off", () => {
  const isFlagged = (changes) => flagsFor(stored(changes)).includes("too_cautious");

  test("has under a quarter outside bonds and cash", () => {
    expect(isFlagged({ weights: [0.24, 0.76] })).toBe(true);
    expect(isFlagged({ weights: [0.25, 0.75] })).toBe(false);
  });

  test("or is in the lowest band, whatever its assets are called", () => {
    const flagged = (stocks) => {
      const mix = stored({ weights: [stocks, 1 - stocks] });
      const assets = mix.scenarioSet.assets.map((asset) => ({ ...asset, assetClass: "other" }));
      return flagsFor({ ...mix, scenarioSet: { ...mix.scenarioSet, assets } });
    };
    expect(flagged(0.145)).toContain("too_cautious");
    expect(flagged(0.155)).not.toContain("too_cautious");
  });

  test("is not flagged where the money is needed sooner, by the survey or by a plan", () => {
    // 20% in stocks is level 27.
    const weights = [0.2, 0.8];
    const own = { opening: person({ neededIn: "5_to_10_years" }).opening };
    expect(isFlagged({ weights, own })).toBe(false);
    expect(isFlagged({ weights, dates: { maxLevel: 36, binds: false } })).toBe(false);
    expect(isFlagged({ weights, dates: { maxLevel: 37, binds: false } })).toBe(true);
  });

  test("comes with advice that fits its cause", () => {
    const advice = (changes) =>
      sessionNotes(stored({ weights: [0.1, 0.9], ...changes }), ["Sam"]).at(-1).text;
    expect(advice({})).toMatch(/90% of it is in bonds and cash.*Show them a bolder mix/);
    expect(advice({ capacity: "binds" })).toContain("The loss that they can bear holds it there");
  });
});
