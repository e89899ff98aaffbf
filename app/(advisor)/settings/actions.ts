"use server";

import { headers } from "next/headers";
import {
  changePasswordSchema,
  currentPasswordSchema,
  signInCodeSchema,
} from "@/lib/inputs/identity";
import { changePassword } from "@/lib/server/firm/identity/change-password";
import {
  beginTwoFactor,
  switchOffTwoFactor,
  switchOnTwoFactor,
} from "@/lib/server/firm/identity/two-factor";
import { advisorAction } from "@/lib/server/web/http/action";

export const changePasswordAction = advisorAction(changePasswordSchema, async (actor, input) =>
  changePassword(actor, input, await headers()),
);
export const beginTwoFactorAction = advisorAction(currentPasswordSchema, async (actor, input) =>
  beginTwoFactor(actor, input, await headers()),
);
export const switchOnTwoFactorAction = advisorAction(signInCodeSchema, async (actor, input) =>
  switchOnTwoFactor(actor, input, await headers()),
);
export const switchOffTwoFactorAction = advisorAction(currentPasswordSchema, switchOffTwoFactor);
