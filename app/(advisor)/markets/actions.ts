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
import { advisorAction, advisorQuery } from "@/lib/server/http/action";
import { addAssumedMarket, changeAssumptions } from "@/lib/server/markets/assumptions";
import { addShippedHistory } from "@/lib/server/markets/built-in";
import { deleteMarket } from "@/lib/server/markets/delete-market";
import { previewMarketSettings } from "@/lib/server/markets/preview-settings";
import { renameMarket } from "@/lib/server/markets/rename-market";
import { changeMarketSettings, restoreVersion } from "@/lib/server/markets/versions";
import { adoptProposal } from "@/lib/server/proposals/adopt-proposal";
import { reoptimise } from "@/lib/server/proposals/reoptimise";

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
export const adoptProposalAction = advisorAction(sessionRefSchema, adoptProposal);
