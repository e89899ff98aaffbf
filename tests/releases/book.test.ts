import { riskLevel } from "@/lib/profile/risk-level";
import { sweepFigures } from "@/lib/server/book/jobs";
import { restoreBackup } from "@/lib/server/database/backup/restore";
import { db } from "@/lib/server/database/client";
import { loadRecommendation } from "@/lib/server/recommendations/load-recommendation";
import { runJobs } from "../server/dashboard/support";
import { setUpDatabase } from "../support/database";
import { FIXTURES } from "./support";

setUpDatabase();

test("sessions of 0.1.0 get their levels, and nothing else about them changes", async () => {
  await restoreBackup(process.env.DATABASE_URL, `${FIXTURES}/0.1.0.backup`, { force: true });
  const figures = ["riskLevel", "heldLevel", "mismatch", "isHeldAssumed", "figuresDueAt"];
  const theRest = () =>
    db().session.findMany({
      orderBy: { id: "asc" },
      omit: Object.fromEntries(figures.map((name) => [name, true])),
      include: { recommendations: { orderBy: { id: "asc" } }, approvals: true },
    });
  const before = await theRest();
  await sweepFigures();
  await runJobs("work-out-figures");
  expect(await theRest()).toEqual(before);
  expect(await db().session.count({ where: { figuresDueAt: { not: null } } })).toBe(0);

  const book = await db().session.findMany({ where: { isInBook: true } });
  const advised = before.filter(
    ({ recommendationId, status }) => recommendationId && status !== "closed",
  );
  expect(book.map(({ goalId }) => goalId).sort()).toEqual(
    [...new Set(advised.map(({ goalId }) => goalId))].sort(),
  );
  for (const session of book) {
    const { scenarioSet, weights } = await loadRecommendation(
      session.firmId,
      session.recommendationId,
    );
    expect(session.riskLevel).toBe(riskLevel(scenarioSet, weights));
  }
  expect(book.filter(({ mismatch }) => mismatch !== null)).toHaveLength(1);
});
