"use server";

import { layoutRefSchema } from "@/lib/inputs/layouts";
import { forgetLayout } from "@/lib/server/markets/layouts";
import { advisorAction } from "@/lib/server/web/http/action";

export const forgetLayoutAction = advisorAction(layoutRefSchema, forgetLayout);
