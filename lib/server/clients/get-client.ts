import { allocationLines, type AllocationLine } from "@/lib/advice/allocation";
import type { ClientRef } from "@/lib/inputs/clients";
import { found, type Actor } from "@/lib/server/platform/actor";
import { db } from "@/lib/server/platform/database/client";
import type { Client, Goal, Session } from "@/lib/server/platform/database/generated/client";
import { loadRecommendedSet } from "./holdings/kept-sets";

export type TimelineEntry = Session & {
  goal: Goal;
  marketName: string;
  lines: AllocationLine[] | null;
};

export interface ClientDetail {
  client: Client & { household: Client | null; partners: Client[] };
  /** Newest first. */
  timeline: TimelineEntry[];
}

const MIX = { select: { weights: true, kept: true, scenarioSetId: true } };

export async function getTimeline(
  { firmId }: Actor,
  { clientId }: ClientRef,
): Promise<TimelineEntry[]> {
  const sessions = await db().session.findMany({
    where: { firmId, clientId },
    orderBy: { createdAt: "desc" },
    include: {
      goal: true,
      recommendation: MIX,
      figures: { select: { recommendation: MIX } },
    },
  });
  return Promise.all(
    sessions.map(async ({ figures, recommendation: newest, ...session }) => {
      // The approved mix, even under a draft.
      const recommendation = figures?.recommendation ?? newest;
      const { market, origin } = await loadRecommendedSet(firmId, {
        ...session,
        kept: [],
        ...recommendation,
      });
      const lines =
        recommendation && allocationLines(market.assets, recommendation.weights, session.amount);
      return { ...session, marketName: origin.name, lines };
    }),
  );
}

export async function getClient(actor: Actor, { clientId }: ClientRef): Promise<ClientDetail> {
  const client = found(
    await db().client.findFirst({
      where: { id: clientId, firmId: actor.firmId },
      include: { household: true, partners: { orderBy: { id: "asc" } } },
    }),
    "client",
  );
  return { client, timeline: await getTimeline(actor, { clientId }) };
}
