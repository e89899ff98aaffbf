import { createHash } from "node:crypto";
import { saveFactsSchema } from "@/lib/inputs/facts";
import { correctTerms } from "@/lib/server/advice/drafts/correct-terms";
import { getPolicyStatement, makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { changesSinceReport } from "@/lib/server/advice/review/outdated";
import { exportRecord } from "@/lib/server/book/export-record";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { getFacts, saveFacts } from "@/lib/server/clients/facts";
import { findSession } from "@/lib/server/clients/sessions/find-session";
import { changeAdviceRules } from "@/lib/server/firm/advice-rules";
import { db } from "@/lib/server/platform/database/client";
import { getSurvey } from "@/lib/server/survey/get-survey";
import { createLink } from "@/lib/server/survey/links";
import { makeMove } from "@/lib/server/survey/make-move";
import { everythingStored, setUpDatabase } from "../../support/database";
import { finishedCouple, finishedSession, newFirm, newSession, reviewOf } from "../../support/desk";
import { pdfText } from "../../support/pdf";
import { simulated } from "../../support/simulated";
import { addedGoal, loaded } from "./goals/support";

setUpDatabase();

let owner, stranger;
beforeAll(async () => {
  [owner, stranger] = [await newFirm(), await newFirm()];
});

const textOf = async (file) => pdfText(await (await file).arrayBuffer());
const givers = ({ facts }) => facts.map(({ topic, value, giverName }) => [topic, value, giverName]);

test("each fact stays with whoever gave it, and a link never has the notes", async () => {
  const { clientId, token } = await newSession(owner);
  const typed = { clientId, currency: "USD", income: 90_000, debts: 0, notes: "Hard of hearing" };
  await saveFacts(owner, typed);
  const { circumstances } = simulated();
  const give = async (facts) =>
    makeMove(token, { type: "circumstances", ...(await getSurvey(token)), circumstances, facts });
  expect((await getSurvey(token)).step.facts).toBeUndefined();
  const { survey } = await give({ income: 1 });
  expect((await getFacts(owner, { clientId })).version).toBe(3);

  await changeAdviceRules(owner, { asksForFacts: true });
  const back = await makeMove(token, { type: "back", revision: survey.revision });
  expect(back.survey.step.facts).toEqual({ income: 90_000, debts: 0 });
  await give({ income: 95_000, debts: 0, knowsBonds: "none" });
  await changeAdviceRules(owner, { asksForFacts: false });

  await expect(saveFacts(owner, { ...typed, version: 3 })).rejects.toMatchObject({
    code: "conflict",
  });
  const saved = await saveFacts(owner, { ...typed, version: 5, income: 95_000, notes: null });
  expect(givers(saved)).toEqual([
    ["income", 95_000, "Sam Sample"],
    ["debts", 0, "Ada Advisor"],
    ["knowsBonds", "none", "Sam Sample"],
  ]);
  expect(saved.history.at(-1)).toMatchObject({ value: 90_000, givenBy: "advisor" });
  for (const operation of [getFacts, saveFacts])
    await expect(operation(stranger, typed)).rejects.toMatchObject({ code: "not_found" });
  for (const bad of [{ income: 5 }, { currency: "USD", debts: -1 }, { notes: "a\0" }])
    expect(saveFactsSchema.safeParse({ clientId, ...bad }).success).toBe(false);
});

test("a couple's bold mix needs a reason, and its policy statement is kept as the report is", async () => {
  const couple = await finishedCouple(owner, { aversion: 1.5 }, { aversion: 12 });
  const [ann, bo] = couple.partners;
  const { clientId } = bo;
  await saveFacts(owner, { clientId, restrictions: "No quinces", notes: "A private note" });
  await expect(getFacts(owner, couple)).rejects.toThrow("Each partner");
  await expect(approve(owner, { ...reviewOf(couple), reason: "" })).rejects.toThrow(
    /Give your reason.*bolder than Sample Bo's comfortable range/,
  );
  const approval = await approve(owner, { ...reviewOf(couple), reason: "Bo has a pension." });

  const policy = await getPolicyStatement(owner, approval);
  const [report, statement] = [await textOf(makeReport(owner, approval)), await textOf(policy)];
  for (const text of [report, statement]) {
    expect(text).toContain("Ada Advisor's reason: “Bo has a pension.”");
    expect(text).toMatch(/No quinces/);
    expect(text).toContain("Entered by Ada Advisor on");
    expect(text).not.toMatch(/private note|mix suits you\b(?! both)/);
  }
  expect(statement).toMatch(/Stocks \d+% \d+% to \d+%.*review this policy with you by 1 Jan 2099/);
  const survey = await getSurvey(ann.token);
  expect(survey.isShared).toBe(true);
  expect(JSON.stringify(survey)).not.toMatch(/quinces|pension/);

  const sha256 = createHash("sha256")
    .update(await policy.bytes())
    .digest("hex");
  const record = JSON.parse(await (await exportRecord(owner, couple)).text());
  expect(record.policyStatements).toMatchObject([{ ...approval, sha256 }]);
  expect(record.facts).toHaveLength(2);
  expect(record.auditTrail).toContainEqual(
    expect.objectContaining({ action: "policy_statement.stored", detail: { ...approval, sha256 } }),
  );
  expect(await (await exportRecord(owner, ann)).text()).not.toContain("quinces");
  await expect(getPolicyStatement(stranger, approval)).rejects.toMatchObject({ code: "not_found" });
  await expect(db().storedPolicy.updateMany({ data: { sha256: "" } })).rejects.toThrow();

  const changes = async () => changesSinceReport(await findSession(owner, couple.sessionId));
  await saveFacts(owner, { clientId, notes: "Another note" });
  expect(await changes()).toEqual([]);
  await saveFacts(owner, { clientId, restrictions: null });
  expect(await changes()).toEqual(["facts"]);

  await eraseClient(owner, bo);
  expect(await everythingStored()).not.toMatch(/quinces|has a pension|private note/);
  expect(await db().storedPolicy.count()).toBe(0);
});

test("a loss limit is the client's word only where they gave it, also after a correction", async () => {
  const first = await finishedSession(owner, { circumstances: { bearableLoss: 0.05 } });
  const typed = await addedGoal(owner, first, { bearableLoss: 0.05 });
  const terms = { marketId: owner.marketId, amount: 70_000, currency: "USD", horizonMonths: 12 };
  const [own, entered] = [
    await correctTerms(owner, { ...terms, sessionId: first.sessionId }),
    await correctTerms(owner, { ...terms, sessionId: typed.sessionId }),
  ];
  expect((await getSurvey(first.token)).step.result.reason).toContain(
    "that you said you could bear",
  );
  expect((await loaded(owner, own)).respondents[0].opening.purposeFrom).toBe("client");

  const { result } = (await getSurvey((await createLink(owner, entered)).token)).step;
  expect(result.reason).toContain("the loss limit that your advisor entered");
  const approval = await approve(owner, { ...reviewOf(await loaded(owner, entered)), reason: "" });
  const report = await textOf(makeReport(owner, approval));
  expect(report).toMatch(/What your advisor entered.{0,120}\$3,500 \(5%\)/);
  expect(report).not.toMatch(/you said you|you could bear/);
});
