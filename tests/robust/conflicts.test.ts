import { calibrate } from "@/lib/robust/calibrate";
import { findConflicts, isImplied } from "@/lib/robust/conflicts";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { seeksRisk } from "@/lib/robust/risk-seeking";
import { expectClose } from "../support/reference";
import { forAllDraws, randomProblem, SETS, times, worth } from "./support";

const FLIP = { outcomes: [-100, 200] };
const accepts = (sure) => ({ preferred: FLIP, over: { sure } });
const rejects = (sure) => ({ preferred: { sure }, over: FLIP });
const client = (...answers) => ({ amount: 1000, axioms: DEFAULT_AXIOMS, answers });

describe("ε", () => {
  test("is zero for answers that agree", () => {
    expectClose(calibrate(client(accepts(10), rejects(30))), {
      inconsistency: 0,
      answerValues: [
        [10, 10],
        [30, 10],
      ],
    });
  });

  test("splits the gap between two answers that cross", () => {
    // The flip is worth at least 30 − ε and at most 10 + ε.
    expectClose(calibrate(client(accepts(30), rejects(10))), {
      inconsistency: 10,
      answerValues: [
        [20, 30],
        [10, 20],
      ],
    });
  });

  test("is what a gamble was valued above its own average", () => {
    expectClose(calibrate(client(accepts(65))).inconsistency, 15);
  });

  test("covers a client who prefers less money to more", () => {
    expectClose(calibrate(client({ preferred: { sure: 1 }, over: { sure: 8 } })).inconsistency, 7);
  });
});

describe("findConflicts", () => {
  test("names the one answer that clashes with the others", () => {
    expect(findConflicts(client(accepts(30), rejects(10), accepts(20), rejects(40)))).toEqual([1]);
  });

  test("names the later of two answers that clash only with each other", () => {
    expect(findConflicts(client(accepts(30), rejects(10)))).toEqual([1]);
    expect(findConflicts(client(rejects(10), accepts(30)))).toEqual([1]);
  });

  test("amid more conflicts than it can search, names only answers that cannot be spared", () => {
    const slips = times(200, (k) => ({ preferred: { sure: k }, over: { sure: k + 1 } }));
    const conflicts = findConflicts(client(rejects(10), accepts(20), ...slips, accepts(5)));
    expect(conflicts).toEqual(times(201, (k) => k + 1));
  });

  test.each(SETS)(
    "names a smallest set for $set, by comparison with every subset",
    ({ axioms }) => {
      forAllDraws(6, (random) => {
        const { problem } = randomProblem(random, axioms, { noise: 10_000, answers: 5 });
        const agreesWithout = (dropped) =>
          calibrate({ ...problem, answers: problem.answers.filter((_, k) => !dropped.includes(k)) })
            .inconsistency === 0;
        const conflicts = findConflicts(problem);
        expect(agreesWithout(conflicts)).toBe(true);
        const subsets = times(2 ** 5, (bits) => [0, 1, 2, 3, 4].filter((k) => bits & (1 << k)));
        expect(
          subsets.filter(({ length }) => length === conflicts.length - 1).filter(agreesWithout),
        ).toEqual([]);
      });
    },
  );
});

test.each([
  ["a flip that pays more", { outcomes: [-90, 200] }, { sure: 20 }, true],
  ["half of the flip", { outcomes: [-50, 100] }, { sure: 10 }, true],
  ["twice the flip", { outcomes: [-200, 400] }, { sure: 20 }, false],
  ["a larger sure amount", { sure: 21 }, FLIP, true],
  ["a smaller sure amount", { sure: 19 }, FLIP, false],
])("isImplied, for %s", (_, preferred, over, expected) => {
  expect(isImplied(client(worth(FLIP, 20)), preferred, over)).toBe(expected);
});

test.each([
  ["a gamble over its own average", accepts(50), true],
  ["a gamble over less than its average", accepts(49), false],
  ["a gamble over more than its best outcome, which is a slip", accepts(201), false],
  ["indifference to the average", worth(FLIP, 50), false],
  ["indifference to more than the average", worth(FLIP, 60), true],
])("seeksRisk, for %s", (_, answer, expected) => {
  expect(seeksRisk(answer, DEFAULT_AXIOMS)).toBe(expected);
});
