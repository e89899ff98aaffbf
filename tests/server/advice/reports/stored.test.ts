import { createHash } from "node:crypto";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { override } from "@/lib/server/advice/review/approve";
import { exportRecord } from "@/lib/server/book/export-record";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { changeFirmSettings } from "@/lib/server/firm/firm-settings";
import { keyHolder } from "@/lib/server/firm/identity/api-keys";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { writeBackup } from "@/lib/server/platform/database/backup/write";
import { db } from "@/lib/server/platform/database/client";
import { FIXTURES } from "../../../releases/support";
import { setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../../support/desk";
import { pdfPages, pdfText } from "../../../support/pdf";

setUpDatabase();

const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");
const fetchReport = async (actor, approvalId, appendix) =>
  Buffer.from(await (await makeReport(actor, { approvalId, appendix })).arrayBuffer());
const editions = (actor, { approvalId }) =>
  Promise.all(["true", "false"].map((appendix) => fetchReport(actor, approvalId, appendix)));

test("both PDFs are stored at approval, and last until the client is erased", async () => {
  const [owner, rival] = [await newFirm(), await newFirm()];
  await changeFirmSettings(owner, { paper: "Letter", adviceFee: 0.0075 });
  const session = await finishedSession(owner);
  const weights = [{ asset: "US stocks", weight: 1 }];
  const approval = await override(owner, { ...reviewOf(session), weights, reason: "They asked" });
  const { entries } = await readTrail(owner, {});
  const recorded = entries
    .find(({ what }) => what === "Report stored")
    .hashes.map(([, hash]) => hash);

  await changeFirmSettings(owner, { paper: "A4", locale: "de-DE", adviceFee: 0.02 });
  const [full, short] = await editions(owner, approval);
  expect([full, short].map(sha256)).toEqual(recorded);
  const pages = await pdfPages(short);
  expect(pages.map(({ width }) => width)).toEqual([612, 612]);
  expect((await pdfPages(full)).slice(0, 2)).toEqual(pages);
  expect(pages[1].text).toContain("Our fee 0.75% $1,875");
  expect(await pdfText(full)).toContain((await getSession(owner, session)).recommendation.id);
  await expect(editions(rival, approval)).rejects.toThrow("no such report");
  await expect(db().storedReport.updateMany({ data: { sha256: "" } })).rejects.toThrow(
    "never change",
  );

  const { reports } = JSON.parse(await (await exportRecord(owner, session)).text());
  expect(reports.map(({ pdfBase64 }) => sha256(Buffer.from(pdfBase64, "base64")))).toEqual(
    recorded,
  );

  const folder = mkdtempSync(`${tmpdir()}/ballast-reports-`);
  await writeBackup(process.env.DATABASE_URL, `${folder}/backup`);
  await eraseClient(owner, { clientId: session.clientId, name: "Sam Sample" });
  expect(await db().storedReport.count()).toBe(0);
  await restoreBackup(process.env.DATABASE_URL, `${folder}/backup`, { force: true });
  rmSync(folder, { recursive: true });
  expect((await editions(owner, approval)).map(sha256)).toEqual(recorded);
});

test("an approval by 0.1.0 is reissued once, with every figure that its report had", async () => {
  const read = (file) => JSON.parse(readFileSync(file, "utf8"));
  // Each sum of money and percentage in the report that version 0.1.0 drew from the same backup.
  // A gain stands without its sign, since it may be written in words.
  const printed = read("tests/fixtures/reports/figures-in-0.1.0.json");
  await restoreBackup(process.env.DATABASE_URL, `${FIXTURES}/0.1.0.backup`, { force: true });
  const owner = await keyHolder(read(`${FIXTURES}/0.1.0.json`).key);
  await changeFirmSettings(owner, { adviceFee: 0.02 });
  expect(Object.keys(printed)).toHaveLength(await db().approval.count());

  for (const [approvalId, figures] of Object.entries(printed)) {
    const pdf = await fetchReport(owner, approvalId);
    const text = await pdfText(pdf);
    expect(text).toContain("This is a reissue");
    expect(text).toContain("Our fee Not stated");
    expect(text).not.toMatch(/risk level/i);
    expect(text.match(/−?\$\d+(,\d{3})*|[\d.]+%/g)).toEqual(expect.arrayContaining(figures));
    const [again, short] = await editions(owner, { approvalId });
    expect(sha256(again)).toBe(sha256(pdf));
    expect(await pdfPages(short)).toHaveLength(2);
  }
  expect(await db().auditEvent.count({ where: { action: "report.reissued" } })).toBe(3);
});
