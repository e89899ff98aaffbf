import { BallastError } from "@/lib/errors";
import type { CreateFirmInput } from "@/lib/inputs/identity";
import { actorOf } from "@/lib/server/firm/identity/advisor";
import { setPassword } from "@/lib/server/firm/identity/credentials";
import { addStandardMarket } from "@/lib/server/markets/built-in";
import type { AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { hashToken } from "@/lib/server/platform/tokens";

export async function createFirm({
  token,
  firmName,
  name,
  email,
  password,
  timeZone,
}: CreateFirmInput): Promise<AdvisorActor> {
  return transact(async (tx) => {
    const now = new Date();
    const { count } = await tx.invitation.updateMany({
      where: {
        tokenHash: hashToken(token),
        firmId: null,
        acceptedAt: null,
        expiresAt: { gt: now },
      },
      data: { acceptedAt: now },
    });
    if (count === 0) {
      throw new BallastError(
        "unauthorised",
        "This link has been used or has expired. `ballast new-firm` prints a new one.",
      );
    }
    if (await tx.advisor.findUnique({ where: { email } })) {
      throw new BallastError("conflict", "That email already has an account. Sign in instead.");
    }
    const firm = await tx.firm.create({ data: { name: firmName, timeZone } });
    const advisor = await tx.advisor.create({
      data: { firmId: firm.id, role: "owner", name, email },
    });
    await setPassword(tx, advisor.id, password);
    const owner = actorOf(advisor);
    await audit(tx, owner, "firm.created");
    await addStandardMarket(tx, owner);
    return owner;
  });
}
