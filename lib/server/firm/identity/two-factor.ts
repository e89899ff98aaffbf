import { renderSVG } from "uqr";
import { BallastError } from "@/lib/errors";
import type { CurrentPasswordInput, SignInCodeInput } from "@/lib/inputs/identity";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db, type Transaction } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { throttle } from "@/lib/server/platform/throttle";
import { advisorByEmail, getAdvisor } from "./advisor";
import { auth } from "./auth";
import { requirePassword } from "./credentials";
import { explainCodeRefusal } from "./enter-code";

const CODE_GUESSES = { attempts: 10, minutes: 15 };
/** The clear margin that scanners expect, in modules. */
const QUIET_ZONE = 4;

export interface TwoFactorSetup {
  /** A data URL, so that the secret goes to no other server. */
  qrCode: string;
  /** The same secret, for typing in. */
  key: string;
  backupCodes: string[];
}

/** Makes a secret. Signing in does not ask for a code until `switchOnTwoFactor` has seen one. */
export async function beginTwoFactor(
  actor: AdvisorActor,
  { currentPassword }: CurrentPasswordInput,
  headers: Headers,
): Promise<TwoFactorSetup> {
  await requirePassword(actor, currentPassword);
  if ((await getAdvisor(actor)).twoFactorEnabled) {
    throw new BallastError("conflict", "Two-factor sign-in is already on.");
  }
  const where = { userId: actor.advisorId };
  await db().twoFactor.deleteMany({ where });
  const made = await auth().api.enableTwoFactor({ body: { password: currentPassword }, headers });
  if (made.method !== "totp") throw new Error("better-auth made no TOTP secret.");
  // Left unverified, the first code would make better-auth switch it on, with no audit row.
  await db().twoFactor.updateMany({ where, data: { verified: true } });
  const svg = renderSVG(made.totpURI, { border: QUIET_ZONE });
  return {
    qrCode: `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`,
    key: new URL(made.totpURI).searchParams.get("secret") ?? "",
    backupCodes: made.backupCodes,
  };
}

/** Ends the advisor's other sign-ins, which gave no code. */
export async function switchOnTwoFactor(
  actor: AdvisorActor,
  { code }: SignInCodeInput,
  headers: Headers,
): Promise<void> {
  const { firmId, advisorId } = actor;
  await throttle(`first-code:${advisorId}`, CODE_GUESSES);
  const { token } = await auth()
    .api.verifyTOTP({ body: { code }, headers })
    .catch(explainCodeRefusal);
  await transact(async (tx) => {
    await tx.advisor.update({ where: { id: advisorId, firmId }, data: { twoFactorEnabled: true } });
    await tx.signIn.deleteMany({ where: { userId: advisorId, NOT: { token } } });
    await audit(tx, actor, "two_factor.switched_on");
  });
}

export async function dropTwoFactor(tx: Transaction, advisorId: string): Promise<void> {
  await tx.advisor.update({ where: { id: advisorId }, data: { twoFactorEnabled: false } });
  await tx.twoFactor.deleteMany({ where: { userId: advisorId } });
}

export async function switchOffTwoFactor(
  actor: AdvisorActor,
  { currentPassword }: CurrentPasswordInput,
): Promise<void> {
  await requirePassword(actor, currentPassword);
  await transact(async (tx) => {
    await dropTwoFactor(tx, actor.advisorId);
    await audit(tx, actor, "two_factor.switched_off");
  });
}

/** For the operator, when an advisor has lost both their phone and their backup codes. */
export async function unlockTwoFactor(email: string): Promise<void> {
  const { id: advisorId, firmId } = await advisorByEmail(email);
  await transact(async (tx) => {
    await dropTwoFactor(tx, advisorId);
    await audit(tx, { firmId, via: "system" }, "two_factor.reset", { detail: { advisorId } });
  });
}

export async function countBackupCodes({ advisorId }: AdvisorActor): Promise<number> {
  const { backupCodes } = await auth().api.viewBackupCodes({ body: { userId: advisorId } });
  return backupCodes.length;
}
