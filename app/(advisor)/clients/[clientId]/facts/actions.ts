"use server";

import { saveFactsSchema } from "@/lib/inputs/facts";
import { saveFacts } from "@/lib/server/clients/facts";
import { advisorAction } from "@/lib/server/web/http/action";

export const saveFactsAction = advisorAction(saveFactsSchema, saveFacts);
