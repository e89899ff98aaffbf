"use server";

import { changeRulesSchema } from "@/lib/inputs/rules";
import { changeAdviceRules } from "@/lib/server/firm/advice-rules";
import { advisorAction } from "@/lib/server/web/http/action";

export const changeAdviceRulesAction = advisorAction(changeRulesSchema, changeAdviceRules);
