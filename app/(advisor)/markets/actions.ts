"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { addAssumedMarketSchema, changeAssumptionsSchema } from "@/lib/inputs/assumptions";
import {
  changeSettingsSchema,
  marketRefSchema,
  previewSettingsSchema,
  renameMarketSchema,
  restoreVersionSchema,
} from "@/lib/inputs/markets";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import { adoptReoptimisation } from "@/lib/server/advice/reoptimisation/adopt-reoptimisation";
import { reoptimise } from "@/lib/server/advice/reoptimisation/reoptimise";
import { addAssumedMarket, changeAssumptions } from "@/lib/server/markets/assumptions";
import { addShippedHistory } from "@/lib/server/markets/built-in";
import { deleteMarket } from "@/lib/server/markets/delete-market";
import { previewMarketSettings } from "@/lib/server/markets/preview-settings";
import { renameMarket } from "@/lib/server/markets/rename-market";
import { changeMarketSettings, restoreVersion } from "@/lib/server/markets/versions";
import { advisorAction, advisorQuery } from "@/lib/server/web/http/action";

export const addAssumedMarketAction = advisorAction(addAssumedMarketSchema, addAssumedMarket);
export const changeAssumptionsAction = advisorAction(changeAssumptionsSchema, changeAssumptions);
export const addShippedHistoryAction = advisorAction(z.object({}), async (actor) => {
  const { marketId } = await addShippedHistory(actor);
  redirect(`/markets/${marketId}`);
});
export const changeMarketSettingsAction = advisorAction(changeSettingsSchema, changeMarketSettings);
export const restoreVersionAction = advisorAction(restoreVersionSchema, restoreVersion);
export const previewSettingsAction = advisorQuery(previewSettingsSchema, previewMarketSettings);
export const renameMarketAction = advisorAction(renameMarketSchema, renameMarket);
export const deleteMarketAction = advisorAction(marketRefSchema, async (actor, input) => {
  await deleteMarket(actor, input);
  redirect("/markets");
});
export const reoptimiseAction = advisorAction(marketRefSchema, reoptimise);
export const adoptReoptimisationAction = advisorAction(sessionRefSchema, adoptReoptimisation);
