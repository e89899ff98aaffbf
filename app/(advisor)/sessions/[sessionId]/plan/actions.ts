"use server";

import { planRefSchema, planSchema } from "@/lib/inputs/plans";
import { reviewedSchema } from "@/lib/inputs/review";
import { advisorAction, advisorQuery } from "@/lib/server/http/action";
import { tryPlan } from "@/lib/server/plans/assess-plan";
import { fitToAffordable, removePlan, savePlan } from "@/lib/server/plans/save-plan";

export const tryPlanAction = advisorQuery(planSchema, tryPlan);
export const savePlanAction = advisorAction(planSchema, savePlan);
export const removePlanAction = advisorAction(planRefSchema, removePlan);
export const fitToAffordableAction = advisorAction(reviewedSchema, fitToAffordable);
