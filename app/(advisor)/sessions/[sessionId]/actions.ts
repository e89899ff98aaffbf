"use server";

import { sessionRefSchema } from "@/lib/inputs/sessions";
import {
  furtherQuestionsSchema,
  statementSchema,
  withdrawStatementSchema,
} from "@/lib/inputs/statements";
import { advisorAction } from "@/lib/server/http/action";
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
