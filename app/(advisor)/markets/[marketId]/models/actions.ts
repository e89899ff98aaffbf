"use server";

import { lookUpFundsSchema, modelRefSchema, modelSchema } from "@/lib/inputs/models";
import { lookUpFunds } from "@/lib/server/markets/models/look-up-funds";
import { removeModel } from "@/lib/server/markets/models/models";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { advisorAction, advisorQuery } from "@/lib/server/web/http/action";

export const lookUpFundsAction = advisorQuery(lookUpFundsSchema, lookUpFunds);
export const saveModelAction = advisorAction(modelSchema, saveModel);
export const removeModelAction = advisorAction(modelRefSchema, removeModel);
