import { BallastError } from "@/lib/errors";
import type { ClientRef } from "@/lib/inputs/clients";
import type { HouseholdInput } from "@/lib/inputs/households";
import { found, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { transact } from "@/lib/server/platform/database/transact";
import { insertClient } from "./add-client";

/** A household is a client of its own. Its sessions are about money that the partners share. */
export async function addHousehold(
  actor: AdvisorActor,
  { partners }: HouseholdInput,
): Promise<ClientRef> {
  const { firmId, advisorId } = actor;
  return transact(async (tx) => {
    const people = [];
    for (const { clientId, name, email } of partners) {
      const id = clientId ?? (await insertClient(tx, actor, { advisorId, name, email })).clientId;
      people.push(found(await tx.client.findFirst({ where: { firmId, id } }), "client"));
    }
    const household = await insertClient(tx, actor, {
      advisorId,
      name: people.map(({ name }) => name).join(" and "),
      isHousehold: true,
      isSample: people.some(({ isSample }) => isSample),
    });
    for (const { id, name } of people) {
      const { count } = await tx.client.updateMany({
        where: { firmId, id, isHousehold: false, householdId: null },
        data: { householdId: household.clientId },
      });
      if (count === 0) throw new BallastError("conflict", `${name} is in a household already.`);
      await audit(tx, actor, "household.joined", { clientId: id });
    }
    return household;
  });
}
