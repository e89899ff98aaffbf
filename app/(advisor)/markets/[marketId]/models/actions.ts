"use server";

import { lookUpFundsSchema, modelRefSchema, modelSchema } from "@/lib/inputs/models";
import { advisorAction, advisorQuery } from "@/lib/server/http/action";
import { lookUpFunds } from "@/lib/server/models/look-up-funds";
import { removeModel } from "@/lib/server/models/models";
import { saveModel } from "@/lib/server/models/save-model";

export const lookUpFundsAction = advisorQuery(lookUpFundsSchema, lookUpFunds);
export const saveModelAction = advisorAction(modelSchema, saveModel);
export const removeModelAction = advisorAction(modelRefSchema, removeModel);
