import { withConnection } from "@/lib/server/platform/database/connection";
import { settings } from "@/lib/server/platform/settings";

/** Copies the rows of `table` that `match` picks for each line of `copies`, with some columns changed. */
function copyRows(table: string, match: string, changes: string): string {
  return `
    INSERT INTO "${table}" SELECT copied.*
    FROM copies c JOIN "${table}" t ON ${match},
      LATERAL jsonb_populate_record(t, jsonb_build_object(${changes})) copied;`;
}

const IN_NEW_SESSION = `'sessionId', c.session`;

const COPY_ALL = [
  copyRows("Client", `t.id = c."fromClient"`, `'id', c.client, 'name', 'Sample ' || md5(c.client)`),
  copyRows(
    "Goal",
    `t.id = c."fromGoal"`,
    `'id', c.goal, 'clientId', c.client, 'draftSessionId', null`,
  ),
  copyRows(
    "Session",
    `t.id = c."fromSession"`,
    `'id', c.session, 'clientId', c.client, 'goalId', c.goal, 'recommendationId', null`,
  ),
  copyRows("Question", `t."sessionId" = c."fromSession"`, `'id', uuidv7(), ${IN_NEW_SESSION}`),
  copyRows(
    "SurveyLink",
    `t."sessionId" = c."fromSession"`,
    `'id', uuidv7(), ${IN_NEW_SESSION}, 'tokenHash', md5(c.session || t.id)`,
  ),
  copyRows(
    "Recommendation",
    `t.id = c."fromRecommendation"`,
    `'id', c.recommendation, ${IN_NEW_SESSION},
     'findings', replace(t.findings::text, c."fromSession", c.session)::jsonb`,
  ),
  copyRows(
    "AuditEvent",
    `t."clientId" = c."fromClient"`,
    `'id', nextval('"AuditEvent_id_seq"'), ${IN_NEW_SESSION}, 'clientId', c.client`,
  ),
  `UPDATE "Session" s SET "recommendationId" = c.recommendation FROM copies c WHERE s.id = c.session;`,
  `UPDATE "Goal" g SET "draftSessionId" = c.session FROM copies c WHERE g.id = c.goal;`,
  copyRows(
    "Figures",
    `t."sessionId" = c."fromSession"`,
    `${IN_NEW_SESSION}, 'goalId', c.goal, 'recommendationId', c.recommendation`,
  ),
  "ANALYZE",
].join("\n");

/** Adds `times` copies of each finished session with all its rows, far faster than answering would. */
export async function copySessions(sessionIds: string[], times: number): Promise<void> {
  await withConnection(settings().databaseUrl, async (client) => {
    await client.query(
      `CREATE TEMPORARY TABLE copies AS
       SELECT id AS "fromSession", "clientId" AS "fromClient", "goalId" AS "fromGoal",
         "recommendationId" AS "fromRecommendation", uuidv7()::text AS session,
         uuidv7()::text AS client, uuidv7()::text AS goal, uuidv7()::text AS recommendation
       FROM "Session", generate_series(1, $2) WHERE id = ANY ($1)`,
      [sessionIds, times],
    );
    await client.query(COPY_ALL);
  });
}
