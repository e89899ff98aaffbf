import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { updateClient } from "@/lib/server/clients/update-client";
import { saveModel } from "@/lib/server/markets/models/save-model";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../../support/desk";
import { pdfText } from "../../../support/pdf";

setUpDatabase();

const read = async (owner, approval) =>
  pdfText(await (await makeReport(owner, approval)).arrayBuffer());

test("the report holds every part, and stays as it was approved", async () => {
  const owner = await newFirm();
  const session = await finishedSession(owner, {}, { name: "Zoë Łukasiewicz-Δήμου <b>" });
  const approval = await approve(owner, reviewOf(session));
  const text = await read(owner, approval);
  for (const words of [
    "Harbour Advice",
    "Zoë Łukasiewicz-Δήμου <b>",
    "Total 100.0% $250,000",
    "Why this mix",
    "The alternatives considered",
    "Your circumstances",
    "Choice 8",
    "The method",
    "Robert Shiller",
    "Cash is assumed to earn 3.50% a year.",
    "These figures are hypothetical.",
    "Approved by Ada Advisor",
  ]) {
    expect(text).toContain(words);
  }
  expect(text).not.toMatch(/\uFFFD|guarantee|CVaR/);

  await updateClient(owner, { clientId: session.clientId, name: "Sample Renamed" });
  await saveModel(owner, {
    marketId: owner.marketId,
    name: "Later",
    weights: [{ asset: "Cash", weight: 1 }],
  });
  expect(await read(owner, approval)).toBe(text);
});

test("East Asian names print, and a character that no font has prints as a gap", async () => {
  const owner = await newFirm();
  const session = await finishedSession(
    owner,
    { replies: { law: "no" } },
    { name: "Sample 王小明 さくら 김민준 த Wang", survey: "exact" },
  );
  const text = await read(owner, await approve(owner, reviewOf(session)));
  expect(text).toContain("Sample 王小明 さくら 김민준 \uFFFD Wang");
  expect(text).toContain("Crash");
});
