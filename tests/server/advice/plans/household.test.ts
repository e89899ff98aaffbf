import { termsSchema } from "@/lib/inputs/plans";
import { planBasis, planDoubts, planFacts } from "@/lib/presentation/plan-basis";
import { getPlan, tryPlan } from "@/lib/server/advice/plans/assess-plan";
import { blankPlan } from "@/lib/server/advice/plans/blank-plan";
import { savePlan } from "@/lib/server/advice/plans/save-plan";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { addAccount, removeAccount } from "@/lib/server/clients/accounts/change-account";
import { accountsOf } from "@/lib/server/clients/accounts/find-accounts";
import { saveAccountHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { willItBeEnough } from "@/lib/server/clients/plans/will-it-be-enough";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../../support/database";
import { finishedCouple, newFirm, reviewOf } from "../../../support/desk";
import { pdfText } from "../../../support/pdf";

setUpDatabase();

// Ann is 61 and Bo 58. The session's 250,000 is in three accounts.
let owner, couple, plan, ids;
beforeAll(async () => {
  owner = await newFirm();
  couple = await finishedCouple(
    owner,
    { circumstances: { age: 61 } },
    { circumstances: { age: 58 } },
  );
  const { session } = await getSession(owner, couple);
  for (const { id } of await accountsOf(db(), session))
    await removeAccount(owner, { custodyAccountId: id });
  ids = {};
  for (const [name, type, value, costBasis] of [
    ["IRA", "taxDeferred", 125_000],
    ["Roth", "taxFree", 35_000],
    ["Joint", "taxable", 90_000, 50_000],
  ]) {
    const ref = await addAccount(owner, { goalId: session.goalId, name, type });
    await saveAccountHoldings(owner, {
      ...ref,
      holdings: [{ symbol: "VTI", description: "", value, costBasis }],
    });
    ids[name] = ref.custodyAccountId;
  }
  const blank = await blankPlan(await getSession(owner, couple));
  plan = termsSchema.parse({
    ...blank,
    goal: { kind: "retirement", at: 62, monthlySaving: 300, monthlyIncome: 1600 },
    savesTo: ids.Roth,
    partner: { ...blank.partner, at: 65, pension: 700, pensionFrom: 67 },
  });
});

const chanceOf = async (more) =>
  (await tryPlan(owner, { ...couple, plan: { ...plan, ...more } })).prospects[0].chance;

test("one plan covers a couple's accounts, and the report disclaims tax advice once", async () => {
  expect(plan).toMatchObject({
    age: 58,
    personId: couple.partners[1].clientId,
    partner: { age: 61 },
  });
  await savePlan(owner, { ...couple, plan });
  const { assessment } = await getPlan(owner, couple);
  expect(planFacts(assessment).map(([, value]) => value)).toEqual([
    "$250,000",
    "$90,000, of which $40,000 is gain",
    "$125,000",
    "$35,000",
    "Age 58, retires at age 62",
    "Age 61, retires at age 65, with a pension of $700 a month after tax from age 67",
    expect.stringMatching(/^\$300 a month into .*Roth.*, until the year Sample Bo is 62$/),
  ]);
  expect(planDoubts(assessment)).toEqual([]);
  const { chance } = assessment.prospects[0];
  const detail = await getSession(owner, couple);
  expect((await willItBeEnough(detail.session, detail.recommendation)).chance).toBe(chance);
  expect(await chanceOf({ tax: undefined })).toBeGreaterThan(chance);
  expect(await chanceOf({ savesTo: ids.IRA })).toBeLessThan(chance);

  const { approvalId } = await approve(owner, {
    ...reviewOf({ ...couple, ...detail }),
    reason: "As agreed.",
  });
  const report = await makeReport(owner, { approvalId });
  const text = (await pdfText(Buffer.from(await report.arrayBuffer()))).replace(/\s+/g, " ");
  expect(text).toContain("An income of $1,600 a month after tax");
  expect(text.match(/tax advice/g)).toHaveLength(1);
});

test("a plan without rates says that it is before tax, and an older approval that inflation was steady", async () => {
  const tried = await tryPlan(owner, { ...couple, plan: { ...plan, tax: undefined } });
  expect(planDoubts(tried)).toEqual([expect.stringContaining("A tax rate is missing")]);
  expect(planBasis(tried)).toMatch(/before tax\. Inflation varies/);
  expect(planBasis({ ...tried, inflationRisk: undefined })).toContain(
    "inflation and the cash rate stay the same",
  );
});

test("a plan names only its own accounts and partners, and no retirement in the past", async () => {
  const saving = (more) => savePlan(owner, { ...couple, plan: { ...plan, ...more } });
  await expect(saving({ savesTo: crypto.randomUUID() })).rejects.toThrow("plan.savesTo");
  await expect(saving({ personId: couple.clientId })).rejects.toThrow("plan.personId");
  await expect(saving({ goal: { ...plan.goal, at: 40 } })).rejects.toThrow(
    "plan.goal.at: This has passed",
  );
});

test("five years on, with an account gone, the plan can be saved as it is read", async () => {
  await savePlan(owner, { ...couple, plan });
  await removeAccount(owner, { custodyAccountId: ids.Roth });
  const savedAt = new Date(Date.now() - 5 * 365 * 86_400_000);
  await db().plan.updateMany({ where: { firmId: owner.firmId }, data: { savedAt } });
  const read = termsSchema.parse((await getPlan(owner, couple)).plan);
  expect([read.age, read.partner.age, read.savesTo]).toEqual([63, 66, undefined]);
  await savePlan(owner, { ...couple, plan: { ...read, fee: 0.005 } });
  expect((await getPlan(owner, couple)).plan).toMatchObject({ ...read, fee: 0.005 });
});
