import { z } from "zod";
import { yearBlocks } from "@/lib/planning/blocks";
import { PAST_INFLATION } from "@/lib/planning/inflation";
import { DEFAULT_PATHS, drawPaths } from "@/lib/planning/paths";
import { project, type Projection } from "@/lib/planning/project";
import type { Flow } from "@/lib/planning/schedule";
import { ACCOUNT_TYPES, taxedOf } from "@/lib/planning/tax";
import { total } from "@/lib/risk/vector";
import { checkLength, report } from "./checks";
import { assertAtMost, LIMITS } from "./limits";
import { marketSchema, moneySchema, weightsSchema } from "./schemas";

const FEWEST_MONTHS = 24;

const yearSchema = z.int("must be a whole number of years").min(0, "cannot be negative");
const heldSchema = moneySchema.min(0, "cannot be negative");

function rateSchema(least: number, most: number): z.ZodDefault<z.ZodNumber> {
  const error = `must be a yearly decimal (0.02 is 2%), from ${least} to ${most}`;
  return z.number(error).min(least, error).max(most, error).default(0);
}

function shareSchema(most: number): z.ZodNumber {
  const error = `must be a decimal (0.2 is 20%), from 0 to ${most}`;
  return z.number(error).min(0, error).max(most, error);
}

const accountSchema = z
  .strictObject({
    name: z.string().optional(),
    type: z.enum(ACCOUNT_TYPES, `must be one of ${ACCOUNT_TYPES.join(", ")}`),
    amount: heldSchema,
    costBasis: heldSchema.optional(),
  })
  .transform((account) => ({ ...account, costBasis: account.costBasis ?? account.amount }));

const inflationRiskSchema = z.strictObject({
  volatility: shareSchema(0.2).default(PAST_INFLATION.volatility),
  persistence: shareSchema(0.99).default(PAST_INFLATION.persistence),
  follows: z.array(shareSchema(1), "must be a list, with a share from 0 to 1 for each asset"),
});

type GivenFlow = Flow & { account?: string };

/** One object rather than a union, so that an error names the faulty field. */
const flowSchema = z
  .strictObject({
    monthly: moneySchema.optional(),
    fromYear: yearSchema.optional(),
    toYear: yearSchema.optional(),
    once: moneySchema.optional(),
    year: yearSchema.optional(),
    account: z.string().optional(),
  })
  .transform(({ monthly, fromYear, toYear, once, year, account }, context): GivenFlow => {
    if (account !== undefined && !(monthly !== undefined && monthly >= 0))
      report(context, ["account"], "only a monthly saving can name an account");
    if (monthly !== undefined && (once ?? year) === undefined) {
      if ((toYear ?? Infinity) < (fromYear ?? 0)) report(context, ["toYear"], "is before fromYear");
      return { monthly, fromYear, toYear, account };
    }
    if (once !== undefined && year !== undefined && (monthly ?? fromYear ?? toYear) === undefined) {
      return { once, year };
    }
    report(context, [], 'a flow is either {"monthly", "fromYear"?, "toYear"?} or {"once", "year"}');
    return z.NEVER;
  });

export const projectionProblemSchema = z
  .strictObject({
    task: z.literal("projection"),
    amount: heldSchema.optional(),
    accounts: z.array(accountSchema).min(1, "needs at least one account").optional(),
    tax: z
      .strictObject({ income: shareSchema(0.99), gains: shareSchema(0.99) })
      .partial()
      .optional(),
    weights: weightsSchema,
    years: yearSchema.min(1, "must be at least 1"),
    history: marketSchema,
    flows: z.array(flowSchema).default([]),
    inflation: rateSchema(-0.5, 0.99),
    inflationRisk: inflationRiskSchema.optional(),
    fee: rateSchema(0, 0.99),
    target: heldSchema.default(0),
    paths: z.int().min(1, "must be at least 1").default(DEFAULT_PATHS),
    seed: z.int32().optional(),
  })
  .superRefine(({ amount, accounts, tax, flows, inflationRisk, weights, history }, context) => {
    if ((amount === undefined) === (accounts === undefined))
      report(context, ["amount"], "give either this or accounts");
    if (tax && !accounts) report(context, ["tax"], "needs accounts, whose types say what is taxed");
    flows.forEach(({ account }, k) => {
      if (account !== undefined && accounts?.filter(({ name }) => name === account).length !== 1)
        report(context, ["flows", k, "account"], "must be the name of exactly one account");
    });
    if (inflationRisk) {
      const path = ["inflationRisk", "follows"];
      checkLength(context, path, inflationRisk.follows, history.assets.length, "assets");
    }
    checkLength(context, ["weights"], weights, history.assets.length, "assets");
    const months = history.returns.length;
    if (months < FEWEST_MONTHS) {
      report(
        context,
        ["history", "returns"],
        `needs at least ${FEWEST_MONTHS} months, not ${months}`,
      );
    }
    if (history.probabilities) {
      report(context, ["history", "probabilities"], "a history has none: every month is as likely");
    }
  });

export type ProjectionProblem = z.output<typeof projectionProblemSchema>;

export function solveProjection(problem: ProjectionProblem): Projection & { paths: number } {
  const { history, weights, years, paths, seed, accounts = [], inflationRisk } = problem;
  assertAtMost(years, LIMITS.years, "years");
  assertAtMost(paths, LIMITS.paths, "paths");
  const past = { returns: history.returns, periodsPerYear: 12, follows: inflationRisk?.follows };
  const drawn = drawPaths({ periods: history.returns.length, years, paths, seed, inflationRisk });
  const cashFlows = {
    ...problem,
    amount: problem.amount ?? total(accounts.map(({ amount }) => amount)),
    taxed: taxedOf(accounts, problem.tax),
    flows: problem.flows.map(({ account, ...flow }) => ({
      ...flow,
      into: accounts.find(({ name }) => name !== undefined && name === account)?.type,
    })),
  };
  return { ...project(cashFlows, yearBlocks(past, weights, problem), drawn), paths };
}
