"use server";

import {
  goalRefSchema,
  addFromProfileSchema,
  addWithSurveySchema,
  discardDraftSchema,
  fromProfileSchema,
  renameGoalSchema,
  yearlyReviewSchema,
} from "@/lib/inputs/goals";
import { discardDraft } from "@/lib/server/goals/discard-draft";
import { renameGoal } from "@/lib/server/goals/goal-names";
import { addGoalFromProfile, addGoalWithSurvey } from "@/lib/server/goals/add-goal";
import { closeGoal } from "@/lib/server/goals/close-goal";
import { openFromProfile } from "@/lib/server/goals/open-from-profile";
import { advisorAction } from "@/lib/server/http/action";
import { startYearlyReview } from "@/lib/server/yearly-review/start-review";

export const addFromProfileAction = advisorAction(addFromProfileSchema, addGoalFromProfile);
export const addWithSurveyAction = advisorAction(addWithSurveySchema, addGoalWithSurvey);
export const openFromProfileAction = advisorAction(fromProfileSchema, openFromProfile);
export const startYearlyReviewAction = advisorAction(yearlyReviewSchema, startYearlyReview);
export const renameGoalAction = advisorAction(renameGoalSchema, renameGoal);
export const closeGoalAction = advisorAction(goalRefSchema, closeGoal);
export const discardDraftAction = advisorAction(discardDraftSchema, discardDraft);
