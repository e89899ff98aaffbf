import { changeAdviceRules, getAdviceRules } from "@/lib/server/firm/advice-rules";
import { changeFirmSettings, getFirmSettings } from "@/lib/server/firm/firm-settings";
import {
  getIntakeLink,
  switchOffIntakeLink,
  switchOnIntakeLink,
} from "@/lib/server/survey/intake/intake-link";
import { setUpDatabase } from "../../support/database";
import { newFirm } from "../../support/desk";

setUpDatabase();

const CONFLICT = { code: "conflict" };
let owner;
beforeAll(async () => {
  owner = await newFirm();
});

test("an old tab cannot undo a change to the advice rules, and a program need not say what it read", async () => {
  const before = await getAdviceRules(owner);
  await changeAdviceRules(owner, { ...before, holdsMix: true, before });
  const stale = { ...before, minPosition: 0.02 };
  await expect(changeAdviceRules(owner, { ...stale, before })).rejects.toMatchObject(CONFLICT);
  expect(await getAdviceRules(owner)).toEqual({ ...before, holdsMix: true });
  expect(await changeAdviceRules(owner, stale)).toEqual(stale);
});

test("of two saves of the firm's details at once, one wins, and the region is no part of it", async () => {
  const before = { contact: "", disclosure: "" };
  await changeFirmSettings(owner, { paper: "Letter" });
  const saves = await Promise.allSettled([
    changeFirmSettings(owner, { ...before, contact: "Here", before }),
    changeFirmSettings(owner, { ...before, disclosure: "Ours", before }),
  ]);
  expect(saves.filter(({ reason }) => reason?.code === "conflict")).toHaveLength(1);
  expect(await getFirmSettings(owner)).toEqual(saves.find(({ value }) => value).value);
});

test("an old tab does not switch a self-service link back on", async () => {
  const terms = { marketId: owner.marketId, currency: "USD", horizonMonths: 12 };
  await switchOnIntakeLink(owner, { ...terms, before: { ...terms, enabled: false } });
  await switchOffIntakeLink(owner);
  await expect(
    switchOnIntakeLink(owner, { ...terms, before: { ...terms, enabled: true } }),
  ).rejects.toMatchObject(CONFLICT);
  expect((await getIntakeLink(owner)).enabled).toBe(false);
});
