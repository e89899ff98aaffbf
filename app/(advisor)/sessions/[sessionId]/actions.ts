"use server";

import { correctTermsSchema } from "@/lib/inputs/goals";
import { reviewedSchema } from "@/lib/inputs/review";
import { sessionRefSchema } from "@/lib/inputs/sessions";
import {
  furtherQuestionsSchema,
  statementSchema,
  withdrawStatementSchema,
} from "@/lib/inputs/statements";
import { correctTerms } from "@/lib/server/goals/correct-terms";
import { advisorAction } from "@/lib/server/http/action";
import { rework } from "@/lib/server/review/rework";
import { askFurther } from "@/lib/server/sessions/ask-further";
import { closeSession } from "@/lib/server/sessions/close-session";
import { createLink, createMeetingLink, revokeLinks } from "@/lib/server/sessions/links";
import { enterStatement, withdrawStatement } from "@/lib/server/sessions/statements";

export const createLinkAction = advisorAction(sessionRefSchema, createLink);
export const createMeetingLinkAction = advisorAction(sessionRefSchema, createMeetingLink);
export const revokeLinksAction = advisorAction(sessionRefSchema, revokeLinks);
export const closeSessionAction = advisorAction(sessionRefSchema, closeSession);
export const askFurtherAction = advisorAction(furtherQuestionsSchema, askFurther);
export const enterStatementAction = advisorAction(statementSchema, enterStatement);
export const withdrawStatementAction = advisorAction(withdrawStatementSchema, withdrawStatement);
export const correctTermsAction = advisorAction(correctTermsSchema, correctTerms);
export const reworkAction = advisorAction(reviewedSchema, rework);
