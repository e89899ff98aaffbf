import { z } from "zod";
import { beforeField } from "./before";

const MIN_POSITION = "Enter a share from 0% to 10%.";
const BAND = "Enter a band from 1% to 20%.";

export const adviceRulesSchema = z.object({
  minPosition: z
    .number(MIN_POSITION)
    .min(0, MIN_POSITION)
    .max(0.1, MIN_POSITION)
    .describe("The smallest share that a calculated mix puts in an asset that it holds."),
  modelsOnly: z.boolean().describe("Clients get the best of the firm's model portfolios."),
  holdsMix: z.boolean().describe("A client's link shows no mix until an advisor has approved one."),
  rebalancingBand: z
    .number(BAND)
    .min(0.01, BAND)
    .max(0.2, BAND)
    .describe("The most that a policy statement lets a class of asset stray from its target."),
  asksForFacts: z.boolean().describe("The survey asks for the client's fact-find."),
});
export type AdviceRules = z.output<typeof adviceRulesSchema>;

export const changeRulesSchema = adviceRulesSchema.partial().extend(beforeField);
export type ChangeRulesInput = z.output<typeof changeRulesSchema>;
