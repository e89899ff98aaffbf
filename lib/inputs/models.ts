import { z } from "zod";
import { id, line, share } from "./fields";
import { chosenParts } from "./holdings";
import { addsUp, namedWeights } from "./weights";

const MOST_FUNDS = 60;
const FEE = "Enter a fee from 0% to 10%.";

export const fundFee = z.number(FEE).min(0, FEE).max(0.1, FEE);

export const optionalLine = (most: number): z.ZodType<string, string> =>
  z
    .string()
    .trim()
    .pipe(z.union([z.literal(""), line("it", most)]));

const namedFund = z.object({
  symbol: line("a ticker").describe("A ticker, or the name of one of the market's assets."),
  name: optionalLine(200).optional(),
});

const funds = z
  .array(
    namedFund.extend({
      weight: share,
      fee: fundFee
        .nullish()
        .describe("A year. It changes in the market's other models too. Absent, it is looked up."),
      parts: chosenParts
        .optional()
        .describe("What it counts as, for the whole firm. Needed where the ticker is not known."),
    }),
  )
  .max(MOST_FUNDS, `A model holds at most ${MOST_FUNDS} funds.`)
  .superRefine((rows, context) => {
    const symbols = rows.map(({ symbol }) => symbol.toUpperCase());
    const repeated = rows.find((_, i) => symbols.indexOf(symbols[i]) < i);
    if (repeated) context.addIssue(`${repeated.symbol} appears twice.`);
    else if (rows.length > 0) addsUp(rows, context);
  });

export const modelRefSchema = z.object({ modelId: id });
export type ModelRef = z.output<typeof modelRefSchema>;

export const modelFields = z.object({
  name: line("a name for the model", 60),
  funds: funds.optional(),
  weights: namedWeights
    .optional()
    .describe("By asset. It is read only where there are no `funds`."),
  revision: z
    .string()
    .optional()
    .describe("As it was read. The change is refused if the model has changed since."),
});

/** With `modelId` it changes that model, and without it adds one. */
export const modelSchema = modelFields.extend({ marketId: id, modelId: id.optional() });
export type ModelInput = z.output<typeof modelSchema>;

export const lookUpFundsSchema = z.object({
  marketId: id,
  funds: z.array(namedFund).max(MOST_FUNDS, `A model holds at most ${MOST_FUNDS} funds.`),
});
export type LookUpFundsInput = z.output<typeof lookUpFundsSchema>;
