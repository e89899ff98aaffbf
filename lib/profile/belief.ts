import { LRUCache } from "lru-cache";
import { appraise, type Panel } from "@/lib/elicitation/panel";
import type { Step } from "@/lib/elicitation/question";
import type { Distribution } from "@/lib/risk/distribution";
import { total } from "@/lib/risk/vector";
import { surveyModel, type SurveyModel } from "./model";
import { isCareless, isSteady, logistic, spreadsOf } from "./noise";
import { priorPanel } from "./prior";
import { asReturns, type Sitting } from "./sitting";

/** A posterior over pairs of a risk measure and a way of answering. It knows nothing of any market. */
export interface Belief {
  model: SurveyModel;
  panel: Panel;
  /** One row a noise model, one column each member that it is paired with. They add up to 1. */
  weights: Float64Array[];
  /** The chance that the client has changed since their earlier sitting. Absent where there was none. */
  changed?: number;
}

export interface Particle {
  member: number;
  /** An index into the model's `noise`. */
  noise: number;
  weight: number;
}

/** Keeps some weight on every particle, even after a statement that no member would make. */
const UNFORESEEN = 1e-9;

interface Posterior {
  weights: Float64Array[];
  /** The log of the chance that the prior gave to the answers. */
  logEvidence: number;
}

type Prior = Pick<Belief, "model" | "panel">;

function priorWeights({ model, panel }: Prior): Float64Array[] {
  const whole = total(model.noise.map(({ prior }) => prior));
  return model.noise.map(({ prior, stride }) => {
    const size = Math.floor(panel.size / stride);
    return new Float64Array(size).fill(prior / whole / size);
  });
}

/**
 * Multiplies each weight of row `n` by `floor + span · logistic(slope · lead)`, and gives their new
 * total. Each row starts at another member, so that together they cover more of the panel.
 */
function reweigh(
  row: Float64Array,
  n: number,
  stride: number,
  leads: Float64Array,
  floor: number,
  span: number,
  slope: number,
): number {
  let mass = 0;
  for (let k = 0, m = n % stride; k < row.length; k++, m += stride) {
    mass += row[k] *= floor + span * logistic(slope * leads[m]);
  }
  return mass;
}

/** For each member of the panel, how much more the first side is worth than the second. */
function leadsOf(panel: Panel, first: Distribution, second: Distribution): Float64Array {
  const [one, other] = [first, second].map((side) => Float64Array.from(appraise(side)));
  const leads = new Float64Array(panel.size);
  for (let m = 0; m < leads.length; m++) leads[m] = panel.worthTo(m, one) - panel.worthTo(m, other);
  return leads;
}

/** Bayes' rule, in place, for one answer. */
function update(
  posterior: Posterior,
  { model, panel }: Prior,
  { question, choice }: Step,
  amount: number,
): void {
  if (choice === "unsure") return;
  const { weights } = posterior;
  const [first, second] = question.options.map((option) => asReturns(option, amount));
  const [leads, spreads] = [leadsOf(panel, first, second), spreadsOf(first, second)];
  const isStatement = question.purpose === "advisor";
  for (const sign of { first: [1], second: [-1], indifferent: [1, -1] }[choice]) {
    const masses = model.noise.map(({ sigma, spread, lapse, side, stride }, n) => {
      const lapsed = isStatement ? 0 : lapse;
      const floor = lapsed * (sign > 0 ? side : 1 - side);
      const noise = isStatement
        ? model.statementSigma * spreads.deviation
        : sigma * spreads[spread];
      return reweigh(weights[n], n, stride, leads, floor + UNFORESEEN, 1 - lapsed, sign / noise);
    });
    const mass = total(masses);
    for (const row of weights) for (let k = 0; k < row.length; k++) row[k] /= mass;
    posterior.logEvidence += Math.log(mass);
  }
}

/** Recent posteriors by their answers, so that a survey's next question costs one update and not all. */
const recent = new LRUCache<string, Posterior>({ max: 400 });

/** `name` identifies the prior. The weights returned are shared, and must not be changed. */
function posteriorOf(
  name: string,
  startingWeights: () => Float64Array[],
  prior: Prior,
  { steps, amount }: Sitting,
): Posterior & { name: string } {
  const names = [`${name}/${amount}`];
  for (const { question, choice } of steps) {
    names.push(`${names.at(-1)}${question.purpose}${JSON.stringify(question.options)}${choice}`);
  }
  const known = names.findLastIndex((each) => recent.has(each));
  const start = recent.get(names[known] ?? "") ?? { weights: startingWeights(), logEvidence: 0 };
  const posterior = { ...start, weights: start.weights.map((row) => row.slice()) };
  for (const step of steps.slice(Math.max(0, known))) update(posterior, prior, step, amount);
  recent.set(names[steps.length], posterior);
  return { ...posterior, name: names[steps.length] };
}

function infer(sitting: Sitting, prior: Prior, name: string): Belief & { name: string } {
  const fresh = posteriorOf(name, () => priorWeights(prior), prior, sitting);
  if (!sitting.earlier) return { ...prior, weights: fresh.weights, name: fresh.name };

  const earlier = infer(sitting.earlier, prior, name);
  const same = posteriorOf(earlier.name, () => earlier.weights, prior, sitting);
  const { changeHazard } = prior.model;
  const odds = (changeHazard / (1 - changeHazard)) * Math.exp(fresh.logEvidence - same.logEvidence);
  const changed = 1 - 1 / (1 + odds);
  const weights = same.weights.map((row, n) =>
    row.map((weight, k) => weight + changed * (fresh.weights[n][k] - weight)),
  );
  return { ...prior, weights, changed, name: same.name };
}

/** After an earlier sitting, this averages two readings: that the client is the same, and that they changed. */
export function formBelief(sitting: Sitting, scaleInvariant = false): Belief {
  const model = surveyModel(sitting.model);
  const prior = { model, panel: priorPanel(model, scaleInvariant) };
  const { name, ...belief } = infer(sitting, prior, `${model.version}/${scaleInvariant}`);
  return belief;
}

/** The belief's prediction for a new question. */
export function chanceOfFirst(
  { model, panel, weights }: Belief,
  first: Distribution,
  second: Distribution,
): number {
  const [leads, spreads] = [leadsOf(panel, first, second), spreadsOf(first, second)];
  return total(
    model.noise.map(({ sigma, spread, lapse, side, stride }, n) =>
      reweigh(
        weights[n].slice(),
        n,
        stride,
        leads,
        lapse * side,
        1 - lapse,
        1 / (sigma * spreads[spread]),
      ),
    ),
  );
}

/** The chance that the answers came at random, or all from one side. */
export function chanceCareless({ model, weights }: Belief): number {
  return total(weights.filter((_, n) => isCareless(model.noise[n])).map(total));
}

/** The chance that the client is far steadier than people usually are. */
export function chanceSteady({ model, weights }: Belief): number {
  return total(weights.filter((_, n) => isSteady(model.noise[n])).map(total));
}

/** Systematic resampling, which keeps the posterior's shape in few particles and needs no seed. */
export function resample({ model, weights }: Belief, draws: number): Particle[] {
  const particles: Particle[] = [];
  let owed = 0.5;
  weights.forEach((row, noise) => {
    const { stride } = model.noise[noise];
    for (let k = 0; k < row.length; k++) {
      owed += row[k] * draws;
      if (owed < 1) continue;
      const drawn = Math.floor(owed);
      const member = (noise % stride) + k * stride;
      particles.push({ member, noise, weight: drawn / draws });
      owed -= drawn;
    }
  });
  return particles;
}
