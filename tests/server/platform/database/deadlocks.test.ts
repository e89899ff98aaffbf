import { jest } from "@jest/globals";
import { recommendWhenReady } from "@/lib/server/advice/drafts/recommend-when-ready";
import { lockGoal } from "@/lib/server/clients/goals/find-goal";
import { db } from "@/lib/server/platform/database/client";
import { transact } from "@/lib/server/platform/database/transact";
import { log } from "@/lib/server/platform/log";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm } from "../../../support/desk";
import { eventually, query } from "../../../support/postgres";

setUpDatabase();

const warned = jest.spyOn(log, "warn");
afterEach(() => warned.mockClear());

async function untilWaiting(count) {
  await eventually(async () => {
    const waiting = await query(
      process.env.DATABASE_URL,
      "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'",
    );
    expect(waiting).toHaveLength(count);
  });
}

test("two requests that finish one survey store one recommendation, with no deadlock", async () => {
  const { sessionId } = await finishedSession(await newFirm());
  const session = await db().session.update({
    where: { id: sessionId },
    data: { status: "answered" },
  });
  let both;
  await transact(async (tx) => {
    await lockGoal(tx, session);
    both = Promise.all([1, 2].map(() => recommendWhenReady(session.firmId, sessionId)));
    await untilWaiting(2);
  });
  await both;
  expect(await db().recommendation.count({ where: { sessionId } })).toBe(2);
  expect(warned).not.toHaveBeenCalled();
});

test.each([
  ["raw SQL", (tx, id) => tx.$executeRaw`UPDATE "Firm" SET name = name || '+' WHERE id = ${id}`],
  [
    "a model's query",
    async (tx, id) => {
      await tx.firm.updateMany({ where: { id }, data: { asksForGoal: true } });
      const { name } = await tx.firm.findFirst({ where: { id } });
      await tx.firm.update({ where: { id }, data: { name: `${name}+` } });
    },
  ],
])("the loser of a deadlock in %s runs again, and counts once", async (_, mark) => {
  const ids = [(await newFirm()).firmId, (await newFirm()).firmId];
  await db().firm.updateMany({ where: { id: { in: ids } }, data: { name: "F" } });
  let holding = 0;
  const markBoth = ([first, second]) =>
    transact(async (tx) => {
      await mark(tx, first);
      holding++;
      await eventually(() => expect(holding).toBeGreaterThanOrEqual(2));
      await mark(tx, second);
    });
  await Promise.all([markBoth(ids), markBoth(ids.toReversed())]);

  const firms = await db().firm.findMany({ where: { id: { in: ids } } });
  expect(firms.map(({ name }) => name)).toEqual(["F++", "F++"]);
  expect(warned.mock.calls).toEqual([["database.deadlock_retried", { attempt: 1 }]]);
});

test("any other failure is not tried again", async () => {
  const work = jest.fn((tx) => tx.$executeRaw`SELECT 1 / 0`);
  await expect(transact(work)).rejects.toThrow("division by zero");
  expect(work).toHaveBeenCalledTimes(1);
});
