import type { Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Firm } from "@/lib/server/platform/database/generated/client";

export async function getFirm({ firmId }: Actor): Promise<Firm> {
  return db().firm.findUniqueOrThrow({ where: { id: firmId } });
}
