import { fitOf } from "@/lib/advice/book";
import { dashboardSchema } from "@/lib/inputs/lists";
import { listSessions } from "@/lib/server/book/list-sessions";
import { addSamples } from "@/lib/server/book/samples/add-samples";
import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../support/database";
import { newFirm } from "../../support/desk";

setUpDatabase();

test("the samples are marked, load once, and each shows what it is there for", async () => {
  const owner = await newFirm();
  await addSamples(owner);
  await expect(addSamples(owner)).rejects.toThrow("already loaded");
  const where = { firmId: owner.firmId };
  expect(await db().client.count({ where: { ...where, isSample: false } })).toBe(0);
  expect(await db().symbolMapping.count({ where })).toBe(0);
  expect(await db().surveyLink.count({ where: { ...where, revokedAt: null } })).toBe(0);

  const { rows } = await listSessions(
    owner,
    dashboardSchema.parse({ view: "book", sort: "client" }),
  );
  expect(rows.map((row) => [row.client.name, row.status, fitOf(row), row.isEnough])).toEqual([
    ["Ana Bold and Omar Wary", "awaiting_review", "riskier", false],
    ["Bea Saver", "awaiting_review", "safer", true],
    ["Clara Retiree", "approved", "in_line", true],
    ["Leo Onestock", "awaiting_review", "riskier", true],
    ["Milo Twopots", "awaiting_review", "unknown", true],
    ["Milo Twopots", "approved", "in_line", true],
  ]);
  const [deposit, pension] = rows.slice(-2);
  expect(deposit.riskLevel).toBeLessThan(pension.riskLevel / 2);
});
