"use server";

import { accountHoldingsSchema, gainsCapSchema } from "@/lib/inputs/accounts";
import { holdingsSchema, keepSchema } from "@/lib/inputs/holdings";
import { adoptModelSchema } from "@/lib/inputs/review";
import { adoptModel } from "@/lib/server/advice/drafts/adopt-model";
import { keepPositions } from "@/lib/server/advice/drafts/keep-positions";
import { capGains } from "@/lib/server/clients/accounts/change-account";
import { saveAccountHoldings, saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { advisorAction } from "@/lib/server/web/http/action";

export const adoptModelAction = advisorAction(adoptModelSchema, adoptModel);
export const capGainsAction = advisorAction(gainsCapSchema, capGains);
export const keepPositionsAction = advisorAction(keepSchema, keepPositions);
export const saveHoldingsAction = advisorAction(holdingsSchema, saveHoldings);
export const saveAccountHoldingsAction = advisorAction(accountHoldingsSchema, saveAccountHoldings);
