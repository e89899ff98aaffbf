"use server";

import { accountHoldingsSchema } from "@/lib/inputs/accounts";
import { holdingsSchema, keepSchema } from "@/lib/inputs/holdings";
import { adoptModelSchema } from "@/lib/inputs/review";
import { keepPositions } from "@/lib/server/holdings/keep-positions";
import { saveAccountHoldings, saveHoldings } from "@/lib/server/holdings/save-holdings";
import { advisorAction } from "@/lib/server/http/action";
import { adoptModel } from "@/lib/server/review/adopt-model";

export const adoptModelAction = advisorAction(adoptModelSchema, adoptModel);
export const keepPositionsAction = advisorAction(keepSchema, keepPositions);
export const saveHoldingsAction = advisorAction(holdingsSchema, saveHoldings);
export const saveAccountHoldingsAction = advisorAction(accountHoldingsSchema, saveAccountHoldings);
