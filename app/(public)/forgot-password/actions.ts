"use server";

import { headers } from "next/headers";
import { addressSchema } from "@/lib/inputs/identity";
import { requestPasswordReset } from "@/lib/server/firm/identity/request-password-reset";
import { publicAction } from "@/lib/server/web/http/action";
import { callerNetwork } from "@/lib/server/web/http/caller-network";

export const requestPasswordResetAction = publicAction(addressSchema, async (input) =>
  requestPasswordReset(input, callerNetwork(await headers())),
);
