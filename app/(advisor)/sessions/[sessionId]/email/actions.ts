"use server";

import { sessionRefSchema } from "@/lib/inputs/sessions";
import { emailClient } from "@/lib/server/survey/email/email-client";
import { advisorAction } from "@/lib/server/web/http/action";

export const emailClientAction = advisorAction(sessionRefSchema, emailClient);
