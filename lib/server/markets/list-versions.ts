import { pageOf, type Paging } from "@/lib/inputs/lists";
import type { MarketRef } from "@/lib/inputs/markets";
import { historySummarySchema } from "@/lib/market/history-summary";
import { storedSettingsSchema } from "@/lib/market/settings";
import { versionChanges } from "@/lib/presentation/version-changes";
import { found, type Actor } from "@/lib/server/platform/actor";
import { auditDetailSchema } from "@/lib/server/platform/audit/record";
import { db, fromJson } from "@/lib/server/platform/database/client";

const VERSION_ACTIONS = [
  "market.added",
  "market.revised",
  "market.extended",
  "market.restored",
] as const;
export type VersionAction = (typeof VERSION_ACTIONS)[number];

export interface VersionRow {
  number: number;
  source: string;
  createdAt: Date;
  /** Null where Ballast made it. */
  by: string | null;
  byApi: boolean;
  /** The version that it is a copy of. */
  restored: number | null;
  changes: string[];
}

type Making = Pick<VersionRow, "by" | "byApi" | "restored">;

/** From the audit trail, which has said who made each version since the first release. */
async function makings(firmId: string, marketId: string): Promise<Map<unknown, Making>> {
  const [events, advisors] = await Promise.all([
    db().auditEvent.findMany({
      where: {
        firmId,
        action: { in: [...VERSION_ACTIONS] },
        detail: { path: ["marketId"], equals: marketId },
      },
    }),
    db().advisor.findMany({ where: { firmId }, select: { id: true, name: true } }),
  ]);
  return new Map(
    events.map(({ actor, advisorId, detail }) => {
      const { version, restored } = fromJson(auditDetailSchema, detail);
      const by = advisors.find(({ id }) => id === advisorId)?.name ?? null;
      return [version, { by, byApi: actor === "api", restored: Number(restored) || null }];
    }),
  );
}

/** Newest first. */
export async function listVersions(
  { firmId }: Actor,
  { marketId, ...paging }: MarketRef & Paging,
): Promise<{ rows: VersionRow[]; total: number }> {
  const where = { firmId, marketId };
  const total = found((await db().marketVersion.count({ where })) || null, "market");
  const { skip, take } = pageOf(paging);
  const [stored, made] = await Promise.all([
    // One more, for the last row to be compared with.
    db().marketVersion.findMany({
      where,
      orderBy: { number: "desc" },
      omit: { history: true },
      skip,
      take: take + 1,
    }),
    makings(firmId, marketId),
  ]);
  const versions = stored.map((version) => ({
    ...version,
    settings: fromJson(storedSettingsSchema, version.settings),
    summary: fromJson(historySummarySchema, version.summary),
  }));
  const rows = versions.slice(0, take).map((version, k) => ({
    number: version.number,
    source: version.source,
    createdAt: version.createdAt,
    ...(made.get(version.number) ?? { by: null, byApi: false, restored: null }),
    changes: versionChanges(versions.at(k + 1), version),
  }));
  return { rows, total };
}
