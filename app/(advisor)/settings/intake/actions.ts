"use server";

import { z } from "zod";
import { sessionTermsSchema } from "@/lib/inputs/sessions";
import { advisorAction } from "@/lib/server/http/action";
import { switchOffIntakeLink, switchOnIntakeLink } from "@/lib/server/intake/intake-link";

export const switchOnIntakeLinkAction = advisorAction(sessionTermsSchema, switchOnIntakeLink);
export const switchOffIntakeLinkAction = advisorAction(z.object({}), switchOffIntakeLink);
