"use server";

import { holdingsSchema } from "@/lib/inputs/review";
import { saveHoldings } from "@/lib/server/holdings/save-holdings";
import { advisorAction } from "@/lib/server/http/action";

export const saveHoldingsAction = advisorAction(holdingsSchema, saveHoldings);
