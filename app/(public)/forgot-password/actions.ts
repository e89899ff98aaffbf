"use server";

import { headers } from "next/headers";
import { addressSchema } from "@/lib/inputs/accounts";
import { requestPasswordReset } from "@/lib/server/accounts/request-password-reset";
import { publicAction } from "@/lib/server/http/action";
import { callerNetwork } from "@/lib/server/http/caller-network";

export const requestPasswordResetAction = publicAction(addressSchema, async (input) =>
  requestPasswordReset(input, callerNetwork(await headers())),
);
