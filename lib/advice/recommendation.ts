import { z } from "zod";
import { compromiseSchema } from "@/lib/compromise/types";
import { stepSchema } from "@/lib/elicitation/question";
import { answerReviewSchema } from "@/lib/exact-survey/review-answers";
import type { Assumed } from "@/lib/market/assumptions/worksheet";
import type { Scenarios } from "@/lib/market/scenarios";
import { constraintsSchema } from "@/lib/portfolio/constraints";
import { sittingSchema } from "@/lib/profile/sitting";
import { stanceSchema } from "@/lib/profile/stance";
import { profileSummarySchema } from "@/lib/profile/summary";
import { calibrationSchema } from "@/lib/robust/calibration";
import { CLOSING_KINDS, closingSchema } from "./closing";
import { fallsSchema } from "./falls";
import type { KeptPosition } from "./held/kept";
import { modelFundSchema } from "./model-funds";
import { openingSchema } from "./opening";
import { surveyDesignSchema } from "./survey-design";

/** All that one person said in their session. */
const responsesSchema = surveyDesignSchema.extend({
  sessionId: z.string(),
  opening: openingSchema,
  steps: z.array(stepSchema),
  /** The amount on which the steps were asked, where it is not the session's. */
  askedOn: z.number().optional(),
  /** In a review: what they answered before. */
  earlier: sittingSchema.optional(),
  closing: closingSchema.optional(),
  /** Their typical time over a comparison. Null where it says nothing, as for a sample client. */
  medianSeconds: z.number().nullable(),
});
export type Responses = z.output<typeof responsesSchema>;

/** One person's responses, and what the engine made of them. Money is over the horizon. */
const findingSchema = responsesSchema.extend({
  /** Whether the programs took a profile, or each answer at its word. Read it through `isPooled`. */
  method: z.enum(["pooled", "literal"]).optional(),
  /** Where the answers were read for the time that the money stays invested: what the mix goes by. */
  stance: stanceSchema.optional(),
  calibration: calibrationSchema,
  /** For each of the calibration's answers, the index of the step that gave it. */
  answerSteps: z.array(z.int()),
  review: answerReviewSchema,
  /** The least and the most that the recommended mix can be worth to them. */
  worth: z.number(),
  bestCase: z.number(),
  /** Set where the answers were pooled. */
  likelyWorth: z.number().optional(),
  /** The indices of the steps that prove `worth`. */
  restsOn: z.array(z.int()),
  /** Absent without law invariance, and in what version 0.1.0 stored. */
  profile: profileSummarySchema.optional(),
  /** Their closing pick: the level that their answers alone suggest, and the level that they picked. */
  pick: z.object({ kind: z.enum(CLOSING_KINDS), from: z.number(), to: z.number() }).optional(),
});
export type Finding = z.output<typeof findingSchema>;

/** A partner's say in their household's compromise, and the most that they will give up, in money. */
export const partnerTermsSchema = z
  .array(z.object({ weight: z.number(), veto: z.number().optional() }))
  .describe("Session.partnerTerms");
export type PartnerTerms = z.output<typeof partnerTermsSchema>[number];

/** A household's compromise. Its criteria are the partners, in order. */
const settlementSchema = compromiseSchema.extend({
  /** The vetoes left no mix, so this one ignores them. */
  vetoesConflict: z.boolean(),
});
export type Settlement = z.output<typeof settlementSchema>;

/** Where the mix is one of the firm's model portfolios. */
const modelChoiceSchema = z.object({
  name: z.string(),
  chosenBy: z.enum(["ballast", "advisor"]),
  /** The mix that the client would get if models played no part. */
  personalWeights: z.array(z.number()),
  /** For each person, how much less the model is worth than that mix. */
  costs: z.array(z.number()),
  /** Where the model was given by its funds. */
  funds: z.array(modelFundSchema).optional(),
  /** What those cost a year beyond the assets' own fees, as a share of the money. */
  extraFee: z.number().optional(),
});

export const findingsSchema = z
  .object({
    /** One person, or a household's two. */
    people: z.array(findingSchema),
    /** The market's and the advisor's bounds, with the tightest bearable loss. */
    constraints: constraintsSchema,
    /**
     * "binds": the bearable loss, not preference, set the mix. "unreachable": no allowed mix stays
     * within it, so `constraints` holds the least loss that can be reached.
     */
    capacity: z.enum(["free", "binds", "unreachable"]),
    /**
     * The highest risk level that the dates on which the money is needed allowed, where they were
     * applied. If it `binds`, `constraints` holds the tighter loss limit that meets it.
     */
    dates: z.object({ maxLevel: z.number(), binds: z.boolean() }).optional(),
    /** For a household, unless the weights were chosen by hand. Beside a model, it is the personal mix. */
    settlement: settlementSchema.optional(),
    model: modelChoiceSchema.optional(),
    /** The firm uses only its models, and none fits. The mix is the nearest or, without any, personal. */
    noModelFits: z.boolean().optional(),
    /** Absent in what version 0.1.0 stored. */
    falls: fallsSchema.optional(),
    /** What the mix gains in a bad twelve months, whatever the horizon. Absent before 0.3.0. */
    badYear: z.number().optional(),
  })
  .describe("Recommendation.findings");
export type Findings = z.output<typeof findingsSchema>;

/** The advisor's bound on one asset. It outlives a version of the market. */
export const assetBoundsSchema = z
  .array(
    z.object({
      asset: z.string(),
      assetId: z.string().optional(),
      min: z.number(),
      max: z.number(),
    }),
  )
  .describe("Session.bounds");
export type AssetBound = z.output<typeof assetBoundsSchema>[number];

/** Each is a line for `ballast solve`, less its market. That command checks the rest. */
export const problemsSchema = z
  .array(z.looseObject({ task: z.string() }))
  .describe("Recommendation.problems");
export type Problem = z.output<typeof problemsSchema>[number];

/** A recommendation that is worked out but not yet stored. */
export interface Draft {
  problems: Problem[];
  weights: number[];
  findings: Findings;
}

export interface ScenarioSet extends Scenarios {
  id: string;
  horizonMonths: number;
  origin: {
    marketId: string;
    name: string;
    version: number;
    source: string;
    currency: string | null;
    assumptions: string[];
    /** Those of the assumptions that tell of stand-ins and converted currencies. */
    provenance?: string[];
    /** The table behind generated scenarios. */
    assumed?: Assumed;
  };
  /** Positions that the advisor keeps, which are its last assets. `withKept` adds them. */
  kept?: KeptPosition[];
  /** With `kept`: the set as it is stored. */
  base?: ScenarioSet;
  /** Set by `withExtraFee`, where the returns are net of a model's own funds' fees. */
  charged?: { extraFee: number; before: ScenarioSet };
}

export interface Recommendation extends Draft {
  id: string;
  sessionId: string;
  origin: "survey" | "new_bounds" | "new_terms" | "new_market" | "override" | "model";
  engineVersion: string;
  createdAt: Date;
  amount: number;
  currency: string;
  scenarioSet: ScenarioSet;
}
