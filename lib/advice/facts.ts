// The survey page loads this file, and the small build of Zod keeps that page light.
import * as z from "zod/mini";

export const KNOWLEDGE = {
  none: "Little or none",
  some: "The basics",
  good: "A good understanding",
} as const;

export const MONEY_TOPICS = ["income", "assets", "debts"] as const;
export const KNOWLEDGE_TOPICS = ["knowsStocks", "knowsBonds", "knowsOthers"] as const;
/** Notes are the firm's own. They are on no link and in no PDF. */
export const TOPICS = [...MONEY_TOPICS, ...KNOWLEDGE_TOPICS, "restrictions", "notes"] as const;
export type Topic = (typeof TOPICS)[number];

const AMOUNT = "Enter a whole amount, such as 85000.";
const amount = z.nullish(z.int(AMOUNT).check(z.gte(0, AMOUNT), z.lte(1e12, AMOUNT)));
const knowledge = z.nullish(z.enum(["none", "some", "good"], "Choose one."));

function words(most: number): z.ZodMiniOptional<z.ZodMiniNullable<z.ZodMiniString<string>>> {
  return z.nullish(
    z.string("Enter some words.").check(
      z.trim(),
      z.maxLength(most, `Use at most ${most} characters.`),
      z.refine(
        (text) => !/(?![\n\r\t])[\p{Cc}\p{Cs}]/u.test(text),
        "Remove the control characters.",
      ),
    ),
  );
}

/** What a client may be asked. A topic that is left out stays as it was, and null clears it. */
export const clientFactsSchema = z.object({
  income: amount,
  assets: amount,
  debts: amount,
  knowsStocks: knowledge,
  knowsBonds: knowledge,
  knowsOthers: knowledge,
  restrictions: words(1000),
});
export type ClientFacts = z.output<typeof clientFactsSchema>;

export const givenFactsSchema = z.extend(clientFactsSchema, { notes: words(4000) });
export type GivenFacts = z.output<typeof givenFactsSchema>;

/** One thing on record about a person, with who gave it and when. */
export const factSchema = z.object({
  topic: z.enum(TOPICS),
  /** Null where an earlier one was cleared. */
  value: z.nullable(z.union([z.number(), z.string()])),
  currency: z.nullable(z.string()),
  givenBy: z.enum(["client", "advisor", "api"]),
  giverName: z.string(),
  givenAt: z.iso.datetime(),
});
export type Fact = z.output<typeof factSchema>;

/** What stands today, from a history that runs newest first. */
export function standingFacts(history: Fact[]): Fact[] {
  return TOPICS.flatMap((topic) => history.find((fact) => fact.topic === topic) ?? []).filter(
    ({ value }) => value !== null,
  );
}

/** A value that is given again is no change, so saving a form puts nobody's words in another's mouth. */
export function changedFacts(
  standing: Fact[],
  given: GivenFacts,
  currency: string | null,
): Pick<Fact, "topic" | "value" | "currency">[] {
  return TOPICS.flatMap((topic) => {
    const typed = given[topic];
    if (typed === undefined) return [];
    const value = typed === "" ? null : typed;
    const fact = { topic, value, currency: typeof value === "number" ? currency : null };
    const was = standing.find((each) => each.topic === topic);
    return value === (was?.value ?? null) && fact.currency === (was?.currency ?? null) ? [] : fact;
  });
}

/** To fill in a form whose amounts are in this currency. */
export function asGiven(standing: Fact[], currency: string): GivenFacts {
  const usable = standing.filter((fact) => (fact.currency ?? currency) === currency);
  return Object.fromEntries(usable.map(({ topic, value }) => [topic, value]));
}
