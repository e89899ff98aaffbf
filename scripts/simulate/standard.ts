import { portfolioDistribution } from "@/lib/portfolio/market";
import { percent } from "@/lib/format/numbers";
import { riskLevel } from "@/lib/profile/risk-level";
import type { Random } from "../support/random";
import type { Client } from "./clients";
import { idealPortfolio, type Ideal } from "./ideal";
import { regretsInModels } from "./models";
import { advise, AMOUNT, sit, type Setting } from "./sitting";
import { average, type Row } from "./table";
import { spreadOf, steadily, unsteadily, type Chooser } from "./unsteady";

const CLICKERS = 100;

interface Subject extends Client {
  ideal: Ideal;
}

interface Outcome {
  regret: number;
  choices: number;
  overstated: boolean;
  holdsLevel: boolean;
  flagged: boolean;
}

function outcomeOf(setting: Setting, { worth, ideal }: Subject, takesFirst: Chooser): Outcome {
  const person = sit(setting, takesFirst);
  const { weights, findings } = advise(setting, person);
  const [{ worth: atLeast, profile }] = findings.people;
  if (!profile) throw new Error("The standard survey gave no profile.");
  const truth = worth(portfolioDistribution(setting.market, weights));
  const best = riskLevel(setting.set, ideal.weights);
  return {
    regret: Math.max(0, ideal.worth - truth),
    choices: person.steps.length,
    overstated: atLeast / AMOUNT > truth + 1e-7,
    holdsLevel: profile.level.low <= best && best <= profile.level.high,
    flagged: profile.steadiness === "unsteady",
  };
}

const inPoints = (values: number[]): string => (1e4 * average(values)).toFixed(1);
const howOften = (outcomes: Outcome[], key: keyof Outcome): string =>
  percent(average(outcomes.map((each) => Number(each[key]))), 0);

function groupRows(name: string, all: Outcome[]): Row[] {
  return [
    [`${name}: mean regret, bp`, inPoints(all.map(({ regret }) => regret))],
    [`${name}: "at least" above the true worth`, howOften(all, "overstated")],
    [`${name}: range holds their best one-year level`, howOften(all, "holdsLevel")],
    [`${name}: flagged as too unsteady`, howOften(all, "flagged")],
    [`${name}: choices`, average(all.map(({ choices }) => choices)).toFixed(1)],
  ];
}

/** Clients with convex risk measures, who skip the words and the closing check. */
export function measureStandard(setting: Setting, clients: Client[], random: Random): Row[] {
  const { market, constraints } = setting;
  const subjects = clients.map((client) => ({
    ...client,
    ideal: idealPortfolio(market, constraints, client.worth),
  }));
  const unsteady = (some: Subject[]): Outcome[] =>
    some.flatMap((subject) =>
      [0, 1].map((k) =>
        outcomeOf(setting, subject, unsteadily(subject.worth, spreadOf(k), random)),
      ),
    );
  const [smooth, kinked] = [true, false].map((wanted) =>
    subjects.filter(({ family }) => (family.isSmooth ?? false) === wanted),
  );
  const clicks = (takesFirst: Chooser, count: number): Outcome[] =>
    Array.from({ length: count }, () => outcomeOf(setting, subjects[0], takesFirst));
  const oneSided = [true, false].flatMap((side) =>
    clicks(() => random.uniform() < 0.9 === side, CLICKERS / 5),
  );
  return [
    ...groupRows("Smooth, unsteady", unsteady(smooth)),
    ["Smooth: regret with one portfolio for all, bp", inPoints(regretsInModels(market, smooth, 1))],
    ...groupRows(
      "Smooth, steady",
      smooth.map((each) => outcomeOf(setting, each, steadily(each.worth))),
    ),
    ...groupRows("Kinked, unsteady", unsteady(kinked)),
    [
      "Random clickers flagged",
      howOften(
        clicks(() => random.uniform() < 0.5, CLICKERS),
        "flagged",
      ),
    ],
    ["One-side clickers flagged", howOften(oneSided, "flagged")],
  ];
}
