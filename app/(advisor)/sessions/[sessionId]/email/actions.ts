"use server";

import { sessionRefSchema } from "@/lib/inputs/sessions";
import { emailClient } from "@/lib/server/email/email-client";
import { advisorAction } from "@/lib/server/http/action";

export const emailClientAction = advisorAction(sessionRefSchema, emailClient);
