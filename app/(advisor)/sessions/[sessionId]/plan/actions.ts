"use server";

import { planRefSchema, planSchema } from "@/lib/inputs/plans";
import { reviewedSchema } from "@/lib/inputs/review";
import { tryPlan } from "@/lib/server/advice/plans/assess-plan";
import { fitToAffordable, removePlan, savePlan } from "@/lib/server/advice/plans/save-plan";
import { advisorAction, advisorQuery } from "@/lib/server/web/http/action";

export const tryPlanAction = advisorQuery(planSchema, tryPlan);
export const savePlanAction = advisorAction(planSchema, savePlan);
export const removePlanAction = advisorAction(planRefSchema, removePlan);
export const fitToAffordableAction = advisorAction(reviewedSchema, fitToAffordable);
