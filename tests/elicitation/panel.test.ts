import { beyondThreshold } from "@/lib/elicitation/attitudes";
import { appraise, panelFor } from "@/lib/elicitation/panel";
import { toDistribution } from "@/lib/risk/distribution";
import { drawClients } from "@/scripts/simulate/clients";
import { seededRandom } from "@/scripts/support/random";
import { SETS } from "../exact-survey/support";

const random = seededRandom(4);
const draw = () => Array.from({ length: 9 }, () => 0.05 + 0.15 * random.normal());

/** Draws pairs of payoffs, and gives the worst breach of each axiom by any of `valuesOf`. */
function breaches(valuesOf) {
  const worst = { monotone: 0, concave: 0, shifts: 0, scales: 0 };
  const values = (outcomes) => valuesOf(toDistribution(outcomes));
  for (let trial = 0; trial < 8; trial++) {
    const [x, y] = [draw(), draw()];
    const [first, second, higher, mixed, shifted, halved] = [
      x,
      y,
      x.map((value, s) => Math.max(value, y[s])),
      x.map((value, s) => (value + y[s]) / 2),
      x.map((value) => value + 0.1),
      x.map((value) => value / 2),
    ].map(values);
    first.forEach((value, k) => {
      worst.monotone = Math.max(worst.monotone, value - higher[k]);
      worst.concave = Math.max(worst.concave, (value + second[k]) / 2 - mixed[k]);
      worst.shifts = Math.max(worst.shifts, Math.abs(value + 0.1 - shifted[k]));
      worst.scales = Math.max(worst.scales, Math.abs(value / 2 - halved[k]));
    });
  }
  return worst;
}

function expectAxioms(valuesOf, scaleInvariant) {
  const { scales, ...others } = breaches(valuesOf);
  expect(Math.max(...Object.values(others))).toBeLessThan(1e-7);
  expect(scales < 1e-7).toBe(scaleInvariant);
}

// A member stands as proof that a comparison is still open, which only an allowed client can do.
it.each(SETS.slice(0, 2))("fills the panel for %s with clients of that set", (_, axioms) => {
  const panel = panelFor(axioms);
  expectAxioms((returns) => {
    const appraisal = appraise(returns);
    return panel.sample(panel.size).map((member) => panel.worthTo(member, appraisal));
  }, axioms.scaleInvariant);
});

it.each([true, false])("simulates only clients that the programs allow (scaling: %s)", (scales) => {
  const clients = drawClients(3, 1).filter(({ family }) => family.scaleInvariant === scales);
  expectAxioms((returns) => clients.map(({ worth }) => worth(returns)), scales);
});

it("counts what falls beyond a threshold again", () => {
  // At c = 0 the loss is 0.1 beyond the threshold: −0.2 − 3 × 0.1 + 0.5 = 0.
  expect(beyondThreshold(0.1, 3)(toDistribution([-0.2, 0.5]))).toBeCloseTo(0, 12);
});
