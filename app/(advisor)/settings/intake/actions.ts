"use server";

import { z } from "zod";
import { beforeField } from "@/lib/inputs/before";
import { sessionTermsSchema } from "@/lib/inputs/sessions";
import { switchOffIntakeLink, switchOnIntakeLink } from "@/lib/server/survey/intake/intake-link";
import { advisorAction } from "@/lib/server/web/http/action";

export const switchOnIntakeLinkAction = advisorAction(
  sessionTermsSchema.extend(beforeField),
  switchOnIntakeLink,
);
export const switchOffIntakeLinkAction = advisorAction(z.object({}), switchOffIntakeLink);
