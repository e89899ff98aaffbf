import { readFileSync } from "node:fs";
import { watchedSessionId } from "@/lib/advice/session-role";
import { riskLevel } from "@/lib/profile/risk-level";
import { discardDraft } from "@/lib/server/advice/drafts/discard-draft";
import { changesSinceReport } from "@/lib/server/advice/review/outdated";
import { sweepFigures } from "@/lib/server/clients/figures/jobs";
import { getHoldings } from "@/lib/server/clients/holdings/assess-holdings";
import { findSession } from "@/lib/server/clients/sessions/find-session";
import { loadRecommendation } from "@/lib/server/clients/sessions/load-recommendation";
import { keyHolder } from "@/lib/server/firm/identity/api-keys";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { db } from "@/lib/server/platform/database/client";
import { migrate, readMigrations } from "@/lib/server/platform/database/migrate";
import { runJobs } from "../server/book/support";
import { setUpDatabase } from "../support/database";
import { query } from "../support/postgres";
import { FIXTURES } from "./support";

setUpDatabase();

const sql = (text) => query(process.env.DATABASE_URL, text);

/** As version 0.2.0 would hold it, whichever version wrote it. Returns the firm's owner, once migrated. */
async function restoreAsReleased(version) {
  const migrations = readMigrations().filter(({ name }) => name < "20261222");
  await restoreBackup(process.env.DATABASE_URL, `${FIXTURES}/${version}.backup`, {
    force: true,
    migrations,
  });
  return async () => {
    await migrate(process.env.DATABASE_URL);
    await sweepFigures();
    await runJobs("work-out-figures");
    return keyHolder(JSON.parse(readFileSync(`${FIXTURES}/${version}.json`, "utf8")).key);
  };
}

test.each(["0.1.0", "0.2.0"])(
  "the book, holdings and approvals of %s are as they were",
  async (version) => {
    const upgrade = await restoreAsReleased(version);
    const book = await sql(`SELECT * FROM "Session" WHERE "isInBook" ORDER BY "accountId"`);
    const held = await sql(`SELECT * FROM "Holding" ORDER BY value DESC, symbol`);
    const approvals = await sql(`SELECT * FROM "Approval" ORDER BY id`);
    const owner = await upgrade();

    expect(await sql(`SELECT * FROM "Approval" ORDER BY id`)).toMatchObject(approvals);
    const goals = await db().goal.findMany({ include: { accounts: true } });
    for (const { accounts } of goals)
      expect(accounts).toMatchObject([{ type: null, number: null }]);
    expect(goals.flatMap((goal) => watchedSessionId(goal) ?? []).sort()).toEqual(
      book.map(({ id }) => id).sort(),
    );

    for (const { id: sessionId, firmId, accountId, status, amount, recommendationId } of book) {
      const { goal, ...figures } = await db().figures.findUnique({
        where: { sessionId },
        include: { goal: true },
      });
      expect(goal).toMatchObject({
        amount,
        approvedSessionId: status === "approved" ? sessionId : null,
      });
      const { scenarioSet, weights } = await loadRecommendation(firmId, recommendationId);
      expect(figures.riskLevel).toBe(riskLevel(scenarioSet, weights));
      const before = held.filter((row) => row.accountId === accountId);
      expect(figures.mismatch === null).toBe(before.length === 0);
      expect((await getHoldings(owner, { sessionId })).holdings).toMatchObject(
        before.map(({ symbol, value, costBasis, keptShare }) => ({
          symbol,
          value,
          costBasis,
          keptShare: expect.closeTo(keptShare, 9),
        })),
      );
    }
  },
);

test("a draft over an approved mix, a sold-down position and an outdated report are put right", async () => {
  const upgrade = await restoreAsReleased("0.2.0");
  const [{ id: sessionId, accountId: goalId, recommendationId, kept }] = await sql(`
    SELECT s.*, r.kept FROM "Session" s JOIN "Recommendation" r ON r.id = s."recommendationId"
    WHERE s.status = 'approved' AND s."isCurrent" AND jsonb_array_length(r.kept) > 0`);
  const [{ symbol, amount }] = kept;
  const draftId = "ffffffff-ffff-7fff-bfff-ffffffffffff";
  await sql(`
    INSERT INTO "Recommendation" SELECT draft.* FROM "Recommendation" r, jsonb_populate_record(r,
      jsonb_build_object('id', '${draftId}', 'createdAt', r."createdAt" + interval '1 day')) draft
    WHERE r.id = '${recommendationId}';
    UPDATE "Session" SET status = 'awaiting_review', "recommendationId" = '${draftId}' WHERE id = '${sessionId}';
    UPDATE "Holding" SET value = ${amount}, "keptShare" = 0.3 WHERE "accountId" = '${goalId}' AND symbol = '${symbol}';
    INSERT INTO "AuditEvent" ("firmId", actor, "sessionId", action, "createdAt")
    SELECT "firmId", 'advisor', id, 'holdings.recorded', '2030-01-02T12:00Z' FROM "Session" WHERE id = '${sessionId}'`);
  const owner = await upgrade();

  expect(await db().figures.findUnique({ where: { sessionId } })).toMatchObject({
    recommendationId,
  });
  const { holdings } = await getHoldings(owner, { sessionId });
  expect(holdings.find((each) => each.symbol === symbol).keptShare).toBe(1);
  expect(await db().valuation.findMany({ where: { accountId: goalId } })).toMatchObject([
    { asOf: new Date("2030-01-02") },
  ]);
  await discardDraft(owner, { goalId, recommendationId: draftId });
  const session = await findSession(owner, sessionId);
  expect(session).toMatchObject({
    status: "approved",
    recommendationId,
    keeps: [{ symbol, amount }],
  });
  expect(await changesSinceReport(session)).toEqual(["holdings"]);
});
