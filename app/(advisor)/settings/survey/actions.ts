"use server";

import { goalQuestionsSchema } from "@/lib/inputs/plans";
import { setGoalQuestions } from "@/lib/server/survey/goal-questions";
import { advisorAction } from "@/lib/server/web/http/action";

export const setGoalQuestionsAction = advisorAction(goalQuestionsSchema, setGoalQuestions);
