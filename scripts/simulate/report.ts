import { mean, quantile, toDistribution } from "@/lib/risk/distribution";
import { DEFAULT_AXIOMS } from "@/lib/robust/preferences";
import { askAtRandom, askByTask, askInApp } from "./interview";
import { regretsInModels } from "./models";
import { runTrial, type Cohort, type Design, type Outcome } from "./trial";

const BASIS_POINT = 1e-4;

const standard: Design = { ask: askByTask, axioms: DEFAULT_AXIOMS, length: 12 };
const noisy: Design = { ...standard, noise: 40 * BASIS_POINT };
const inSet = (lawInvariant: boolean, scaleInvariant: boolean): Design => ({
  ...standard,
  axioms: { lawInvariant, scaleInvariant },
});

const STANDARD = "12 questions";

const DESIGNS: [string, Design][] = [
  [STANDARD, standard],
  ["8 questions", { ...standard, length: 8 }],
  ["12 questions, noise of 40 bp", noisy],
  ["The same in the app, which asks again", { ...noisy, ask: askInApp }],
  ["No questions", { ...standard, length: 0 }],
  ["12 random questions", { ...standard, ask: askAtRandom }],
  ["R_CLE, 12 questions", inSet(true, true)],
  ["R_El, 12 questions", inSet(false, false)],
  ["R_CE, 12 questions", inSet(false, true)],
];

const MODELS: [string, number][] = [
  ["One portfolio for all", 1],
  ["Five model portfolios, perfectly assigned", 5],
];

export interface Report {
  /** Regrets as returns, by the name of their row. */
  rows: Map<string, number[]>;
  /** Of the surveys of clients who answer without noise. */
  consistent: { surveys: number; overstated: number };
}

const regretsOf = (outcomes: Outcome[]): number[] => outcomes.map(({ regret }) => regret);

export function measure(cohort: Cohort, seed: number, byFamily: boolean): Report {
  const rows: Report["rows"] = new Map();
  const consistent = { surveys: 0, overstated: 0 };
  const breakdown: Report["rows"] = new Map();
  for (const [name, design] of DESIGNS) {
    const outcomes = runTrial(cohort, design, seed);
    rows.set(name, regretsOf(outcomes));
    if (design.noise) continue;
    consistent.surveys += outcomes.length;
    consistent.overstated += outcomes.filter(({ overstated }) => overstated).length;
    if (name !== STANDARD) continue;
    for (const { client, regret } of outcomes) {
      const group = `${name}, ${byFamily ? client.family.name : `${client.family.role} families`}`;
      breakdown.set(group, [...(breakdown.get(group) ?? []), regret]);
    }
  }
  for (const [name, count] of MODELS) {
    rows.set(name, regretsInModels(cohort.market, cohort.clients, count));
  }
  return { rows: new Map([...rows, ...breakdown]), consistent };
}

function summarise(regrets: number[]): string {
  const distribution = toDistribution(regrets.map((regret) => regret / BASIS_POINT));
  return `${mean(distribution).toFixed(1)} (${quantile(distribution, 0.9).toFixed(1)})`;
}

/** A Markdown table with one column a market. */
export function formatReports(reports: Map<string, Report>): string {
  const columns = [...reports.values()];
  const header = ["Regret in bp: mean (90th percentile)", ...reports.keys()];
  return [
    header,
    header.map(() => "---"),
    ...[...columns[0].rows.keys()].map((name) => [
      name,
      ...columns.map(({ rows }) => summarise(rows.get(name) ?? [])),
    ]),
    [
      "Worst case above the true value",
      ...columns.map(({ consistent }) => `${consistent.overstated} of ${consistent.surveys}`),
    ],
  ]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");
}
