import { betterAuth, type Auth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { isAPIError, type APIError } from "better-auth/api";
import { nextCookies } from "better-auth/next-js";
import { twoFactor } from "better-auth/plugins";
import type { BetterAuthOptions } from "better-auth/types";
import { db } from "@/lib/server/platform/database/client";
import { settings } from "@/lib/server/platform/settings";

const SIGN_IN_SECONDS = 12 * 60 * 60;

type Options = BetterAuthOptions & {
  plugins: [ReturnType<typeof twoFactor>, ReturnType<typeof nextCookies>];
};

let instance: Auth<Options> | undefined;

/**
 * better-auth has no route of its own. Only use cases call it, so nobody can sign up uninvited or
 * get round the throttle by account.
 */
export function auth(): Auth<Options> {
  return (instance ??= betterAuth<Options>({
    appName: "Ballast",
    baseURL: settings().publicUrl,
    secret: settings().secret,
    database: prismaAdapter(db(), { provider: "postgresql" }),
    user: { modelName: "advisor" },
    account: { modelName: "credential" },
    session: { modelName: "signIn", expiresIn: SIGN_IN_SECONDS, disableSessionRefresh: true },
    emailAndPassword: { enabled: true, disableSignUp: true },
    advanced: { cookiePrefix: "ballast", ipAddress: { disableIpTracking: true } },
    // Its messages quote email addresses.
    logger: { disabled: true },
    telemetry: { enabled: false },
    plugins: [twoFactor(), nextCookies()],
  }));
}

/** Whether better-auth said no, as opposed to breaking. */
export function isRefusal(error: unknown): error is APIError {
  return isAPIError(error) && error.statusCode < 500;
}
