import { readFileSync } from "node:fs";
import { isSuperseded } from "@/lib/advice/session-role";
import { explainChanges } from "@/lib/server/advice/changes/explain-changes";
import { listGoals } from "@/lib/server/clients/goals/list-goals";
import { keyHolder } from "@/lib/server/firm/identity/api-keys";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { db } from "@/lib/server/platform/database/client";
import { migrate, readMigrations } from "@/lib/server/platform/database/migrate";
import { finishedReview } from "../server/clients/goals/support";
import { setUpDatabase } from "../support/database";
import { query } from "../support/postgres";
import { FIXTURES } from "./support";

setUpDatabase();

let owner;
let zoe;

// Zoë's session gets a twin that was approved a second earlier, and both are current.
const APPROVED_TWICE = `
  INSERT INTO "Session" SELECT twin.* FROM "Session" s JOIN "Client" c ON c.id = s."clientId",
    jsonb_populate_record(s, '{"id": "twin", "recommendationId": null}') twin WHERE c.name = 'Sample Zoë';
  INSERT INTO "Approval" SELECT twin.* FROM "Approval" a,
    jsonb_populate_record(a, jsonb_build_object(
      'id', 'twin', 'sessionId', 'twin', 'createdAt', a."createdAt" - interval '1 second')) twin
  WHERE a.evidence ->> 'clientName' = 'Sample Zoë'`;

beforeAll(async () => {
  const url = process.env.DATABASE_URL;
  const migrations = readMigrations().slice(0, 1);
  await restoreBackup(url, `${FIXTURES}/0.1.0.backup`, { force: true, migrations });
  await query(url, APPROVED_TWICE);
  await migrate(url);
  owner = await keyHolder(JSON.parse(readFileSync(`${FIXTURES}/0.1.0.json`, "utf8")).key);
  zoe = await db().client.findFirst({ where: { name: "Sample Zoë" } });
});

test("each client of 0.1.0 gets one goal, and partners' sessions go to their household's", async () => {
  const clients = await db().client.findMany({ include: { goals: true } });
  expect(clients.map(({ goals }) => goals.length)).toEqual([1, 1, 1, 1, 1, 1]);
  for (const session of await db().session.findMany({ include: { client: true, goal: true } }))
    expect(session.goal.clientId).toBe(session.client.householdId ?? session.clientId);
  expect((await listGoals(owner, { clientId: zoe.id })).goals).toMatchObject([
    { name: "Main account", terms: { amount: 250_000 }, holdings: { count: 1, value: 250_000 } },
  ]);
});

test("of two approvals that both stayed current, the later stands", async () => {
  const sessions = await db().session.findMany({ include: { goal: true } });
  const superseded = sessions.filter(isSuperseded);
  expect(superseded.map(({ id }) => id)).toEqual(["twin"]);
  const events = await db().auditEvent.findMany({ where: { action: "session.superseded" } });
  expect(events).toMatchObject([{ sessionId: "twin", clientId: zoe.id }]);
});

test("answers given under 0.1.0 make for a short yearly review", async () => {
  const [goal] = (await listGoals(owner, { clientId: zoe.id })).goals;
  const circumstances = { bearableLoss: 0.1 };
  const review = await finishedReview(owner, { goalId: goal.id }, { circumstances });
  expect(review.respondents[0].progress.answered).toBeLessThanOrEqual(6);
  const { people, before, after } = await explainChanges(owner, review);
  expect(people).toEqual([{ name: "Sample Zoë", answeredAgain: true, hasChanged: false }]);
  expect(before.lines).toEqual(goal.approved.lines);
  expect(after.market.version).toBe(before.market.version + 1);
});

test("so do answers that tied payoffs to kinds of year, and the override is named as a cause", async () => {
  const { session } = await db().approval.findFirst({
    where: { overrideReason: { not: null } },
    include: { session: true },
  });
  const review = await finishedReview(owner, { goalId: session.goalId }, {});
  const { before, effects } = await explainChanges(owner, review);
  expect(before).toMatchObject({ byHand: true, riskLevel: 1 });
  expect(effects[0].cause).toBe("restart");
  expect(effects[0].moved).toBeGreaterThan(0.3);
});
