"use server";

import { boundsSchema, overrideSchema, weightsSchema } from "@/lib/inputs/review";
import { advisorAction, advisorQuery } from "@/lib/server/http/action";
import { applyBounds, tryBounds, tryWeights } from "@/lib/server/review/adjust";
import { override } from "@/lib/server/review/approve";

export const tryBoundsAction = advisorQuery(boundsSchema, tryBounds);
export const tryWeightsAction = advisorQuery(weightsSchema, tryWeights);
export const applyBoundsAction = advisorAction(boundsSchema, applyBounds);
export const overrideAction = advisorAction(overrideSchema, override);
