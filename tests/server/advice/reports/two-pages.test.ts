import { writeFileSync } from "node:fs";
import { evidenceSchema } from "@/lib/advice/evidence";
import { termsSchema } from "@/lib/inputs/plans";
import { costsOf } from "@/lib/presentation/summary/costs";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { drawReport } from "@/lib/server/advice/reports/draw-report";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { override } from "@/lib/server/advice/review/approve";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { changeFirmSettings } from "@/lib/server/firm/firm-settings";
import { saveLogo } from "@/lib/server/firm/logo";
import { addMarket } from "@/lib/server/markets/add-market";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { invent } from "../../../market/synthetic";
import { setUpDatabase } from "../../../support/database";
import { finishedCouple, newFirm, reviewOf } from "../../../support/desk";
import { pdfPages, pdfText } from "../../../support/pdf";
import { JPEG, png } from "../../../support/pictures";

setUpDatabase();

const words = (length, ending) =>
  `${"Wherewithal, and more of the same. ".repeat(60).slice(0, length - ending.length - 1)} ${ending}`;
const DISCLOSURE = words(2000, "<b>End of disclosure</b>");
const REASON = words(2000, "End of reason");

function manyFunds() {
  const funds = Array.from({ length: 24 }, (_, i) => [`Sample stock fund ${i}`, [0.04, 1, 0.05]]);
  const { assets, dates, returns } = invent(Object.fromEntries(funds));
  const rows = [["date", ...assets], ...dates.map((date, k) => [date, ...returns[k]])];
  return [{ name: "returns.csv", bytes: Buffer.from(rows.join("\n")) }];
}

async function pagesOf(name, pdf) {
  if (process.env.SCREENSHOTS) writeFileSync(`${process.env.SCREENSHOTS}/${name}-false.pdf`, pdf);
  return pdfPages(pdf);
}

let owner, approval, content;

// All that lengthens a report, at once: a household, a plan, an override, many assets and long texts.
beforeAll(async () => {
  owner = await newFirm();
  owner.marketId = (await addMarket(owner, { name: "Many", files: manyFunds() })).marketId;
  const couple = await finishedCouple(
    owner,
    { aversion: 2 },
    { aversion: 9, circumstances: { bearableLoss: 0.1 } },
  );
  const goal = { kind: "retirement", at: 65, monthlySaving: 500, monthlyIncome: 4000 };
  await savePlan(owner, { ...couple, plan: termsSchema.parse({ age: 45, goal }) });
  const contact = Array(4).fill(words(59, "Quay")).join("\n");
  await changeFirmSettings(owner, { paper: "Letter", contact, disclosure: DISCLOSURE });
  await saveLogo(owner, { files: [{ name: "logo", bytes: png() }] });
  const seen = { ...couple, ...(await getSession(owner, couple)) };
  const { assets } = seen.scenarioSet.market;
  const weights = assets.map((asset) => ({ asset, weight: 1 / assets.length }));
  approval = await override(owner, { ...reviewOf(seen), weights, reason: REASON });
  const { evidence, advisorName } = await db().approval.findFirst();
  const { recommendation } = await getSession(owner, couple);
  content = { ...fromJson(evidenceSchema, evidence), advisorName, recommendation };
}, 120_000);

test("the longest of everything still makes two pages, with nothing lost", async () => {
  const pdf = async (appendix) =>
    Buffer.from(await (await makeReport(owner, { ...approval, appendix })).arrayBuffer());
  const pages = await pagesOf("longest", await pdf("false"));
  expect(pages).toHaveLength(2);
  const [first, second] = pages.map(({ text }) => text);
  expect(first).toMatch(/What you told us.*Sample Bo, 45.*What we recommend.*Why this mix/);
  expect(first).toMatch(/smaller investments, listed in the appendix.*Total 100.0% \$250,000/);
  expect(first).toContain("loses more than the smaller of the losses");
  expect(first).not.toContain("suits you");
  expect(second).toMatch(/What could happen.*Will it be enough.*What it costs.*What to do next/);
  expect(second).toMatch(/Sample Ann Date Sample Bo Date Ada Advisor/);
  expect(second).toContain(DISCLOSURE.replace(/\s+/g, " "));
  expect(first + second).not.toMatch(/worth|\uFFFD|guarantee/i);
  const full = await pdfText(await pdf("true"));
  for (const whole of ["End of reason", "Sample stock fund 23"]) expect(full).toContain(whole);
});

test("on A4, with the widest text and names, an evening approval has that day's date", async () => {
  const region = { paper: "A4", locale: "en-US", timeZone: "America/Los_Angeles" };
  await changeFirmSettings(owner, {
    ...region,
    disclosure: "投資には元本割れのリスク\n".repeat(153),
  });
  await saveLogo(owner, { files: [{ name: "logo", bytes: JPEG }] });
  const name = words(120, "Sample");
  const { short } = await drawReport(owner.firmId, {
    ...content,
    ...{ firmName: name, advisorName: name, goalName: name, clientName: `${name} and ${name}` },
    comparison: { ...content.comparison, people: [name, name] },
    overrideReason: "W\n".repeat(1000),
    approvedAt: new Date("2026-12-22T03:30:00Z"),
  });
  expect(Buffer.from(short).toString("latin1")).toMatch(/\/Subtype \/Image[^>]*\/Width 48\b/);
  const pages = await pagesOf("widest", short);
  expect(pages.map(({ width }) => width)).toEqual([595, 595]);
  expect(pages[0].text).toContain("on Dec 21, 2026");
  expect(pages[1].text).toContain("by Jan 1, 2099");
});

test("fees add up in money, and one that is unknown never reads as nothing", () => {
  const costs = (fees, more) =>
    costsOf({ ...content, comparison: { appraisals: [{ fees }] }, ...more });
  expect(costs(500).rows).toEqual([
    ["The funds' own fees", "0.20%", "$500"],
    ["Our fee, as your plan assumes", "1.00%", "$2,500"],
    ["In all", "1.20%", "$3,000"],
  ]);
  expect(costs(500, { plan: undefined, adviceFee: 0 }).sum).toBe(500);
  expect(costs(500, { plan: undefined }).sum).toBeNull();
  expect(costs(0).rows[0]).toContain("Not stated");
});
