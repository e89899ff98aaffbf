"use server";

import { z } from "zod";
import { intakeSettingsSchema } from "@/lib/inputs/intake";
import { advisorAction } from "@/lib/server/http/action";
import { switchOffIntakeLink, switchOnIntakeLink } from "@/lib/server/intake/intake-link";

export const switchOnIntakeLinkAction = advisorAction(intakeSettingsSchema, switchOnIntakeLink);
export const switchOffIntakeLinkAction = advisorAction(z.object({}), switchOffIntakeLink);
