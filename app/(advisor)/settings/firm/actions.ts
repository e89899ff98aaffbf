"use server";

import { z } from "zod";
import { changeFirmSchema } from "@/lib/inputs/firm";
import { changeFirmSettings } from "@/lib/server/firm/firm-settings";
import { removeLogo } from "@/lib/server/firm/logo";
import { advisorAction } from "@/lib/server/web/http/action";

export const changeFirmSettingsAction = advisorAction(changeFirmSchema, changeFirmSettings);
export const removeLogoAction = advisorAction(z.object({}), removeLogo);
