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
import { addGoalFromProfile, addGoalWithSurvey } from "@/lib/server/advice/drafts/add-goal";
import { discardDraft } from "@/lib/server/advice/drafts/discard-draft";
import { openFromProfile } from "@/lib/server/advice/drafts/open-from-profile";
import { closeGoal } from "@/lib/server/clients/goals/close-goal";
import { renameGoal } from "@/lib/server/clients/goals/goal-names";
import { startYearlyReview } from "@/lib/server/survey/start-review";
import { advisorAction } from "@/lib/server/web/http/action";

export const addFromProfileAction = advisorAction(addFromProfileSchema, addGoalFromProfile);
export const addWithSurveyAction = advisorAction(addWithSurveySchema, addGoalWithSurvey);
export const openFromProfileAction = advisorAction(fromProfileSchema, openFromProfile);
export const startYearlyReviewAction = advisorAction(yearlyReviewSchema, startYearlyReview);
export const renameGoalAction = advisorAction(renameGoalSchema, renameGoal);
export const closeGoalAction = advisorAction(goalRefSchema, closeGoal);
export const discardDraftAction = advisorAction(discardDraftSchema, discardDraft);
