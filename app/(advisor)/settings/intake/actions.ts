"use server";

import { z } from "zod";
import { beforeField } from "@/lib/inputs/before";
import { sessionTermsSchema } from "@/lib/inputs/sessions";
import { advisorAction } from "@/lib/server/http/action";
import { switchOffIntakeLink, switchOnIntakeLink } from "@/lib/server/intake/intake-link";

export const switchOnIntakeLinkAction = advisorAction(
  sessionTermsSchema.extend(beforeField),
  switchOnIntakeLink,
);
export const switchOffIntakeLinkAction = advisorAction(z.object({}), switchOffIntakeLink);
