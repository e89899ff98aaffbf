"use server";

import { boundsSchema, overrideSchema, weightsSchema } from "@/lib/inputs/review";
import { applyBounds, tryBounds, tryWeights } from "@/lib/server/advice/drafts/adjust";
import { override } from "@/lib/server/advice/review/approve";
import { advisorAction, advisorQuery } from "@/lib/server/web/http/action";

export const tryBoundsAction = advisorQuery(boundsSchema, tryBounds);
export const tryWeightsAction = advisorQuery(weightsSchema, tryWeights);
export const applyBoundsAction = advisorAction(boundsSchema, applyBounds);
export const overrideAction = advisorAction(overrideSchema, override);
