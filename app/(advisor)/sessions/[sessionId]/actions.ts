"use server";

import { correctTermsSchema } from "@/lib/inputs/goals";
import { reviewedSchema } from "@/lib/inputs/review";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import {
  furtherQuestionsSchema,
  statementSchema,
  withdrawStatementSchema,
} from "@/lib/inputs/statements";
import { correctTerms } from "@/lib/server/advice/drafts/correct-terms";
import { rework } from "@/lib/server/advice/drafts/rework";
import { closeSession } from "@/lib/server/clients/sessions/close-session";
import { askFurther } from "@/lib/server/survey/ask-further";
import { createLink, createMeetingLink, revokeLinks } from "@/lib/server/survey/links";
import { enterStatement, withdrawStatement } from "@/lib/server/survey/statements";
import { advisorAction } from "@/lib/server/web/http/action";

export const createLinkAction = advisorAction(sessionRefSchema, createLink);
export const createMeetingLinkAction = advisorAction(sessionRefSchema, createMeetingLink);
export const revokeLinksAction = advisorAction(sessionRefSchema, revokeLinks);
export const closeSessionAction = advisorAction(sessionRefSchema, closeSession);
export const askFurtherAction = advisorAction(furtherQuestionsSchema, askFurther);
export const enterStatementAction = advisorAction(statementSchema, enterStatement);
export const withdrawStatementAction = advisorAction(withdrawStatementSchema, withdrawStatement);
export const correctTermsAction = advisorAction(correctTermsSchema, correctTerms);
export const reworkAction = advisorAction(reviewedSchema, rework);
