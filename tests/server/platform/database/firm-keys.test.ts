import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../../support/database";
import { newFirm, newSession } from "../../../support/desk";
import { query } from "../../../support/postgres";

setUpDatabase();

test("each table with a firm has a key to it, and each key between two such tables carries the firm", async () => {
  const keys = await query(
    process.env.DATABASE_URL,
    `WITH owned AS (
       SELECT attrelid AS oid, attnum FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid
       WHERE attname = 'firmId' AND relkind = 'r')
     SELECT child.oid::regclass::text AS table, conname, child.attnum = ANY (conkey) AS "carriesFirm"
     FROM owned child LEFT JOIN pg_constraint ON conrelid = child.oid AND contype = 'f'`,
  );
  expect(keys.length).toBeGreaterThan(40);
  expect(keys.filter(({ carriesFirm }) => !carriesFirm)).toEqual([]);
});

test("a row cannot be given to another firm's client, or claim another firm's session", async () => {
  const [one, other] = [await newFirm(), await newFirm()];
  const { clientId, sessionId } = await newSession(one);
  const { firmId } = other;
  await expect(db().goal.create({ data: { firmId, clientId, name: "A" } })).rejects.toThrow(
    /foreign key/i,
  );
  await expect(
    db().surveyLink.updateMany({ where: { sessionId }, data: { firmId } }),
  ).rejects.toThrow(/foreign key/i);
});
