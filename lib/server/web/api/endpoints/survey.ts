import { z } from "zod";
import { closingMixSchema } from "@/lib/advice/closing";
import { clientFactsSchema } from "@/lib/advice/facts";
import { TOPICS } from "@/lib/advice/opening";
import { SURVEYS } from "@/lib/advice/survey-design";
import { moveSchema } from "@/lib/inputs/survey";
import type { ResultView } from "@/lib/presentation/result";
import type { SurveyState } from "@/lib/presentation/survey-state";
import { estimateSchema } from "@/lib/profile/summary";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { makeMove } from "@/lib/server/survey/make-move";
import { nothing, surveyEndpoint } from "../endpoint";
import {
  capacityShape,
  circumstancesShape,
  lengthFields,
  lineShape,
  mixFields,
  optionShape,
  outlookShape,
  progressShape,
  riskFields,
  stakeFields,
  stepShape,
  timestamp,
  worthFields,
} from "../shapes";

const result = z.object({
  ...stakeFields,
  lines: z.array(lineShape),
  classes: z.array(lineShape).describe("The same money by class of asset, in whole percents."),
  outlook: outlookShape,
  badYear: z
    .number()
    .nullable()
    .describe("The gain in a bad twelve months, whatever the horizon. Null before version 0.3.0."),
  worstEnded: z.iso
    .date()
    .describe(
      "The last day of the worst scenario. Beyond a year, of the history. From assumptions, of the worst crisis.",
    ),
  worth: z.number().describe("The least that the mix is worth to this client, as a sure gain."),
  ...worthFields,
  ...riskFields,
  comfort: estimateSchema
    .extend({ from: z.enum(["choices", "words", "both"]) })
    .nullable()
    .describe("The range to show this client. Null where their answers settle none."),
  doubt: z.enum(["unsure", "unsteady"]).nullable().describe("Why their answers settle no range."),
  reason: z.string().describe("One sentence on why the mix takes this much risk."),
  counted: z
    .array(z.object({ label: z.string(), text: z.string() }))
    .describe("How their choices, their words, the date and their pick counted."),
  restsOn: z.array(stepShape.extend({ number: z.int() })),
  answersConflict: z.boolean(),
  capacity: capacityShape,
  heldTo: z
    .number()
    .optional()
    .describe("The risk level to which the dates on which the money is needed held the mix."),
  shared: z.boolean(),
  overridden: z.boolean(),
  exceedsLimit: z.boolean(),
  ...mixFields,
  bearableLoss: z.number().nullable().describe("This client's own, as a share of the amount."),
  limitSource: z
    .enum(["client", "couple", "advisor"])
    .describe("With `advisor`, the client did not give that figure."),
  atBounds: z.array(z.string()),
  warnings: z.array(z.string()),
  source: z.string(),
}) satisfies z.ZodType<ResultView>;

const step = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("circumstances"),
    earlier: circumstancesShape,
    asksForGoal: z
      .boolean()
      .optional()
      .describe("The firm would like `figures` too. They are optional."),
    facts: z
      .optional(clientFactsSchema)
      .describe("The firm would like `facts` too, and has these on record. They are optional."),
  }),
  z.object({
    kind: z.literal("opening"),
    question: z.object({
      topic: z.enum(TOPICS),
      title: z.string(),
      text: z.string(),
      picture: optionShape.optional(),
      replies: z.array(z.object({ id: z.string(), label: z.string() })),
    }),
  }),
  z.object({
    kind: z.literal("comparison"),
    options: z.tuple([optionShape, optionShape]),
    askedAgain: z.enum(["check", "conflict"]).nullable(),
    progress: progressShape,
  }),
  z.object({
    kind: z.literal("finish"),
    mixes: z.array(closingMixSchema).optional().describe("The closing check, which is optional."),
  }),
  z.object({
    kind: z.literal("waiting"),
    review: z
      .object({ level: estimateSchema.nullable().describe("The client's comfort.") })
      .optional()
      .describe("The wait is for an advisor's approval. Otherwise it is for a partner."),
  }),
  z.object({
    kind: z.literal("result"),
    result,
    goal: z
      .object({
        chance: z.number(),
        figure: z.string(),
        isEnough: z.boolean(),
        verdict: z.string(),
        sentence: z.string(),
        poorCase: z.string(),
      })
      .optional()
      .describe("Whether it will be enough, where the client gave `figures`."),
    overtakenBy: z.enum(["new_answers", "later_session"]).nullable(),
    approval: z
      .object({
        advisorName: z.string(),
        approvedAt: timestamp,
        acknowledgedAt: timestamp.nullable(),
      })
      .nullable(),
  }),
]);

const survey = z
  .object({
    revision: z.int(),
    firmName: z.string(),
    advisorName: z.string(),
    clientName: z.string(),
    ...stakeFields,
    surveyKind: z.enum(SURVEYS),
    ...lengthFields,
    lastAnsweredAt: timestamp.optional().describe("In a yearly review, when they answered before."),
    holdsMix: z.boolean().optional().describe("No mix is shown until an advisor has approved one."),
    isShared: z
      .boolean()
      .optional()
      .describe(
        "The mix is a household's. The result then names no cause that rests on the partner's answers, and rounds a bad year's loss up.",
      ),
    canGoBack: z.boolean(),
    step,
  })
  .meta({ id: "Survey" }) satisfies z.ZodType<SurveyState>;

export const surveyEndpoints = [
  surveyEndpoint(
    {
      route: "GET /survey",
      summary: "Where a client's survey stands",
      input: nothing,
      output: survey,
    },
    getSurvey,
  ),
  surveyEndpoint(
    {
      route: "POST /survey",
      summary: "Store one move and get the next step. It is safe to send again",
      input: moveSchema,
      output: z.object({
        applied: z.boolean().describe("False if the survey had moved on."),
        survey,
      }),
    },
    makeMove,
  ),
];
