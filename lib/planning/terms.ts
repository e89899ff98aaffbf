import { z } from "zod";
import { planAccountSchema } from "./tax";

export const OLDEST = 120;
export const LONGEST_PLAN_YEARS = 100;

export const USUAL = {
  until: 95,
  inflation: 0.025,
  fee: 0.01,
  confidence: 0.8,
  tax: { income: 0.2, gains: 0.15 },
};

export const FLOW_KINDS = {
  saving: "Paid in, a month",
  withdrawal: "Taken out, a month",
  deposit: "Paid in, once",
  expense: "Taken out, once",
} as const;
export type FlowKind = keyof typeof FLOW_KINDS;

const when = z.int().describe("An age (up to 120), or a calendar year.");
const saving = { at: when, monthlySaving: z.number() };
const drawing = { monthlyIncome: z.number(), until: when, leave: z.number() };

export const goalSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("retirement"), ...saving, ...drawing }),
  z.object({ kind: z.literal("income"), ...drawing }),
  z.object({ kind: z.literal("purchase"), ...saving, target: z.number() }),
]);
export type Goal = z.output<typeof goalSchema>;

const flowSchema = z.object({
  name: z.string(),
  kind: z.enum(Object.keys(FLOW_KINDS) as FlowKind[]),
  amount: z.number(),
  from: when.optional(),
  until: when.optional(),
});
export type PlanFlow = z.output<typeof flowSchema>;

const personal = {
  age: z.int(),
  savesTo: z.string().optional(),
  pension: z.number().optional(),
  pensionFrom: when.optional(),
};

/** What a plan asks of a goal, in today's money. The rules for input are in `lib/inputs/plans`. */
export const planTermsSchema = z
  .object({
    ...personal,
    personId: z.string().optional(),
    partner: z.object({ ...personal, at: when.optional(), monthlySaving: z.number() }).optional(),
    monthlyPay: z.number().optional(),
    goal: goalSchema,
    flows: z.array(flowSchema),
    inflation: z.number(),
    fee: z.number(),
    confidence: z.number(),
    tax: z.object({ income: z.number().optional(), gains: z.number().optional() }).optional(),
  })
  .describe("Plan.terms");
export type PlanTerms = z.output<typeof planTermsSchema>;

/** The terms, with what the goal's other records say of them today. */
export const datedTermsSchema = planTermsSchema.extend({
  year: z.int().describe("The year in which they are `age`."),
  accounts: z.array(planAccountSchema).optional().describe("The goal's, as last valued."),
  names: z.array(z.string()).optional().describe("Whose `age` it is, and then the `partner`."),
});
export type DatedTerms = z.output<typeof datedTermsSchema>;

/** One person's part in a plan. Their dates are by their own age. */
export type Person = NonNullable<PlanTerms["partner"]> & { year: number };

/** The client, and any partner. A purchase goes by one age, and has no pensions. */
export function peopleOf(terms: DatedTerms): Person[] {
  const { goal, partner, year, age, savesTo, pension, pensionFrom } = terms;
  const { at, monthlySaving = 0 } = goal.kind === "income" ? {} : goal;
  const first = { year, age, savesTo, at, monthlySaving };
  if (goal.kind === "purchase") return [first];
  const working = goal.kind === "income" && { at: undefined, monthlySaving: 0 };
  return [
    { ...first, pension, pensionFrom },
    ...(partner ? [{ ...partner, ...working, year }] : []),
  ];
}

/** The years for which someone goes on saving. */
export function yearsSaving(person: Person): number {
  return person.at === undefined ? 0 : Math.max(0, yearsUntil(person, person.at));
}

export function isMonthly({ kind }: Pick<PlanFlow, "kind">): boolean {
  return kind === "saving" || kind === "withdrawal";
}

/** As it is stored. A one-off sum with no date is paid now, and left so would fall due every year. */
export function tidied({ tax, ...terms }: PlanTerms): PlanTerms {
  const flows = terms.flows.map((flow) =>
    isMonthly(flow) ? flow : { ...flow, from: flow.from ?? terms.age },
  );
  return { ...terms, flows, ...((tax?.income ?? tax?.gains) !== undefined && { tax }) };
}

/** Everyone is `years` older. */
export function aged(terms: PlanTerms, years: number): PlanTerms {
  const { age, partner } = terms;
  const older = partner && { partner: { ...partner, age: partner.age + years } };
  return { ...terms, age: age + years, ...older };
}

export function yearsUntil({ age, year }: Pick<DatedTerms, "age" | "year">, when: number): number {
  return when - (when <= OLDEST ? age : year);
}

export function endOf(goal: Goal): number {
  return goal.kind === "purchase" ? goal.at : goal.until;
}
