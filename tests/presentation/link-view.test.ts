import { linkView, roundLossUp } from "@/lib/presentation/link-view";
import { caveatsOf } from "@/lib/presentation/reasons";
import { AMOUNT, person, recommended } from "../support/worked-market";

const range = (low, likely, high) => ({ low, likely, high });
const PROFILE = { level: range(60, 70, 80), stocks: null, steadiness: "steady", slips: [] };
const PICK = {
  pick: { kind: "bolder", from: 70, to: 80 },
  closing: { pick: "bolder", mixes: [{ kind: "bolder", level: 80, stocks: null }] },
};

/** A couple's mix that loses `loss` in a bad year. The reader is "one". */
function couple({ loss = 0.1, own = {}, other = {}, reading = "long_run", ...findings } = {}) {
  const stocks = (loss + 0.025) / 0.305;
  const people = [person({ bearableLoss: 0.3, ...own }), person({ ...other, sessionId: "two" })];
  const base = recommended(people, { weights: [stocks, 1 - stocks] });
  const [one, two] = base.findings.people;
  return {
    ...base,
    origin: "survey",
    findings: {
      ...base.findings,
      people: [{ ...one, ...PICK, profile: { ...PROFILE, reading } }, two],
      dates: { maxLevel: 100, binds: false },
      badYear: -loss * AMOUNT,
      ...findings,
    },
  };
}

test.each([
  ["loss limit", { other: { bearableLoss: 0.1 }, capacity: "binds" }],
  ["broken loss limit", { other: { bearableLoss: 0.05 } }],
  [
    "limit that is out of reach",
    { capacity: "unreachable", constraints: { maxTailLoss: { level: 0.05, loss: 0.1 } } },
  ],
  [
    "date",
    {
      other: { neededIn: "3_to_5_years" },
      reading: "one_year",
      capacity: "binds",
      dates: { maxLevel: 40, binds: true },
    },
  ],
  ["pick", { other: PICK }],
  ["doubts", { other: { steps: [] } }],
])("for the same mix, the other partner's %s changes nothing on a link", (_, changes) => {
  expect(linkView(couple(changes), "one")).toEqual(linkView(couple(), "one"));
});

test("a bad year on the other's limit reads as one that is only near it", () => {
  for (const loss of [0.085, 0.1, 0.108]) {
    const { outlook, badYear } = linkView(couple({ loss }), "one");
    expect([outlook.bad, badYear]).toEqual([-22_000, -22_000]);
  }
  const limits = [0, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5];
  expect(limits.map(roundLossUp)).toEqual([0.01, 0.06, 0.11, 0.16, 0.21, 0.31, 0.41, 0.51]);
});

test("a partner still reads what their own limit did", () => {
  const held = linkView(couple({ own: { bearableLoss: 0.1 } }), "one");
  expect(held).toMatchObject({ capacity: "binds", badYear: -20_000, exceedsLimit: false });
  expect(held.reason).toContain("the loss that you said you could bear");
  const broken = linkView(couple({ own: { bearableLoss: 0.05 } }), "one");
  expect(caveatsOf(broken)).toEqual([expect.stringContaining("that you said you could bear")]);
});
