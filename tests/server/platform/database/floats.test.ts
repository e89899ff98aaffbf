import { insertRecommendation } from "@/lib/server/advice/drafts/save-recommendation";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { writeBackup } from "@/lib/server/platform/database/backup/write";
import { db, disconnect } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../../support/database";
import { newFirm, newSession } from "../../../support/desk";
import { query, scratchFolder } from "../../../support/postgres";

setUpDatabase();

// The first three need all 17 digits, and the last two are the ends of the range.
const AWKWARD = [
  0.1 + 0.2,
  0.12345678901234568,
  1.2345678901234567e-17,
  1 / 3,
  0,
  5e-324,
  Number.MAX_VALUE,
];

test("lists, single numbers and JSON keep every digit, also through a backup", async () => {
  const url = process.env.DATABASE_URL;
  await query(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET extra_float_digits = 0`);
  await disconnect();
  const owner = await newFirm();
  const { sessionId } = await newSession(owner);
  const session = await db().session.update({
    where: { id: sessionId },
    data: { amount: AWKWARD[0] },
  });
  const { id } = await insertRecommendation(db(), owner, session, {
    origin: "survey",
    scenarioSet: { id: session.scenarioSetId },
    weights: AWKWARD,
    problems: [],
    findings: [{ AWKWARD }],
  });

  async function expectWhole() {
    const stored = { weights: AWKWARD, findings: [{ AWKWARD }] };
    expect(
      await db().recommendation.findFirst({ where: { id }, include: { session: true } }),
    ).toMatchObject({ ...stored, session: { amount: AWKWARD[0] } });
    expect(await db().$queryRaw`SELECT to_json(r) AS row FROM "Recommendation" r`).toMatchObject([
      { row: stored },
    ]);
  }
  await expectWhole();
  const file = `${scratchFolder()}/backup`;
  await writeBackup(url, file);
  await restoreBackup(url, file, { force: true });
  await expectWhole();
});

test("no other column can round a number (write a new `Float[]` through `toFloats`, and list it here)", async () => {
  expect(
    await query(
      process.env.DATABASE_URL,
      `SELECT table_name || '.' || column_name AS name FROM information_schema.columns
       WHERE table_schema = 'public' AND udt_name ~ '^(_float8|_?float4|_?numeric)$' ORDER BY 1`,
    ),
  ).toEqual([{ name: "Recommendation.weights" }]);
});
