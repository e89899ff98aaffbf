import type { TaskList } from "graphile-worker";
import { z } from "zod";
import { id } from "@/lib/inputs/fields";
import { db } from "@/lib/server/platform/database/client";
import type { Prisma } from "@/lib/server/platform/database/generated/client";
import { transact } from "@/lib/server/platform/database/transact";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";
import { projectGoal } from "./project-goal";
import { refreshGoal } from "./refresh-goal";

const BATCH = 50;
/** Behind anything that a person is waiting for. */
const PRIORITY = 2;

/** Finds what an earlier version stored, and the plans that have aged. It runs at start, and hourly. */
export async function sweepFigures(): Promise<void> {
  const firms = await db().$queryRaw<{ firmId: string; ids: string[] }[]>`
    SELECT "firmId", array_agg(id ORDER BY id DESC) AS ids FROM "Goal"
    WHERE "figuresDueAt" <= ${new Date()} GROUP BY "firmId"`;
  for (const { firmId, ids } of firms) {
    for (let from = 0; from < ids.length; from += BATCH) {
      const batch = { firmId, goalIds: ids.slice(from, from + BATCH) };
      await enqueue(db(), "work-out-figures", batch, { queue: "figures", priority: PRIORITY });
    }
  }
}

async function refreshGoals(firmId: string, among: Prisma.GoalWhereInput): Promise<void> {
  const goals = await db().goal.findMany({ where: { ...among, firmId }, select: { id: true } });
  const failures: unknown[] = [];
  // One that fails must not keep the rest of its batch waiting for good.
  for (const { id: goalId } of goals) {
    await transact((tx) => refreshGoal(tx, { firmId, goalId }))
      .then(() => projectGoal({ firmId, goalId }))
      .catch((error: unknown) => failures.push(error));
  }
  if (failures.length > 0) throw failures[0];
}

export const figureTasks: TaskList = {
  "project-goal": (payload) => projectGoal(z.object({ firmId: id, goalId: id }).parse(payload)),
  "work-out-figures": async (payload) => {
    // A job that version 0.2.0 queued names sessions. The sweep finds their goals.
    const batch = z.object({ firmId: id, goalIds: id.array().default([]) });
    const { firmId, goalIds } = batch.parse(payload);
    await refreshGoals(firmId, { id: { in: goalIds }, figuresDueAt: { lte: new Date() } });
  },
  "refresh-drift": async (payload) => {
    const remapped = z.object({ firmId: id, symbols: z.string().array() });
    const { firmId, symbols } = remapped.parse(payload);
    const holdings = { some: { firmId, symbol: { in: symbols, mode: "insensitive" } } } as const;
    await refreshGoals(firmId, { accounts: { some: { valuations: { some: { holdings } } } } });
  },
};
