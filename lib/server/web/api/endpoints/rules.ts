import { z } from "zod";
import { adviceRulesSchema, changeRulesSchema } from "@/lib/inputs/rules";
import { changeAdviceRules, getAdviceRules } from "@/lib/server/firm/advice-rules";
import { endpoint } from "../endpoint";

export const ruleEndpoints = [
  endpoint(
    {
      route: "GET /rules",
      summary: "The firm's rules for every recommendation",
      input: z.object({}),
      output: adviceRulesSchema,
    },
    getAdviceRules,
  ),
  endpoint(
    {
      route: "PUT /rules",
      summary: "Change them, with an owner's key. Stored recommendations stay as they are",
      input: changeRulesSchema,
      output: adviceRulesSchema,
    },
    changeAdviceRules,
  ),
];
