import type { Constraints } from "@/lib/portfolio/constraints";
import { portfolioDistribution, type Market } from "@/lib/portfolio/market";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import type { Answer, Axioms } from "@/lib/robust/preferences";
import { seededRandom, type Random } from "../support/random";
import type { Client } from "./clients";
import { idealPortfolio, type Ideal } from "./ideal";
import { respondent, type Interview, type Respondent } from "./interview";

const AMOUNT = 250_000;
/** The solver's rounding, as a share of the amount. */
const TOLERANCE = 1e-7;

/** Simulated clients in one market, each with the portfolio that they would pick themselves. */
export interface Cohort {
  market: Market;
  constraints: Constraints;
  clients: (Client & { ideal: Ideal })[];
}

export interface Design {
  ask(interview: Interview, takesFirst: Respondent, random: Random): Answer[];
  axioms: Axioms;
  length: number;
  /** The scale of logistic noise on every answer, as a return. */
  noise?: number;
}

export interface Outcome {
  client: Client;
  /** As a return. */
  regret: number;
  answers: Answer[];
  /** Whether the stated worst case is above what the portfolio is truly worth to the client. */
  overstated: boolean;
}

export function formCohort(market: Market, constraints: Constraints, clients: Client[]): Cohort {
  return {
    market,
    constraints,
    clients: clients.map((client) => ({
      ...client,
      ideal: idealPortfolio(market, constraints, client.worth),
    })),
  };
}

/** Surveys every client who obeys the design's axioms, and allocates by the two programs. */
export function runTrial(cohort: Cohort, design: Design, seed: number): Outcome[] {
  const { market, constraints } = cohort;
  const { axioms, length, noise } = design;
  const interview = { market, constraints, axioms, amount: AMOUNT, length };
  return cohort.clients
    .filter(({ family }) => family.scaleInvariant || !axioms.scaleInvariant)
    .map((client, c) => {
      const random = seededRandom(seed * 100_003 + c);
      const takesFirst = respondent(client.worth, AMOUNT, noise ? { noise, random } : undefined);
      const answers = design.ask(interview, takesFirst, random);
      const calibration = calibrate({ amount: AMOUNT, axioms, answers });
      const { weights, certaintyEquivalent } = allocate(market, constraints, calibration);
      const worth = client.worth(portfolioDistribution(market, weights));
      return {
        client,
        regret: Math.max(0, client.ideal.worth - worth),
        answers,
        overstated: certaintyEquivalent / AMOUNT > worth + TOLERANCE,
      };
    });
}
