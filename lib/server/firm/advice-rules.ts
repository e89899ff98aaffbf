import { assertUnchanged } from "@/lib/inputs/before";
import type { AdviceRules, ChangeRulesInput } from "@/lib/inputs/rules";
import { requireOwner, type Actor, type AdvisorActor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";

const select = {
  minPosition: true,
  modelsOnly: true,
  holdsMix: true,
  rebalancingBand: true,
  asksForFacts: true,
} as const;

export async function getAdviceRules({ firmId }: Pick<Actor, "firmId">): Promise<AdviceRules> {
  return db().firm.findUniqueOrThrow({ where: { id: firmId }, select });
}

/** They apply to whatever is worked out from now on. Stored recommendations stay as they are. */
export async function changeAdviceRules(
  actor: AdvisorActor,
  { before, ...data }: ChangeRulesInput,
): Promise<AdviceRules> {
  requireOwner(actor);
  return transact(async (tx) => {
    await tx.$executeRaw`SELECT FROM "Firm" WHERE id = ${actor.firmId} FOR NO KEY UPDATE`;
    assertUnchanged(
      await tx.firm.findUniqueOrThrow({ where: { id: actor.firmId }, select }),
      before,
    );
    const rules = await tx.firm.update({ where: { id: actor.firmId }, data, select });
    await audit(tx, actor, "advice_rules.changed", { detail: rules });
    return rules;
  });
}
