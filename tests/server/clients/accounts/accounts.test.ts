import { approve } from "@/lib/server/advice/review/approve";
import { exportRecord } from "@/lib/server/book/export-record";
import {
  addAccount,
  removeAccount,
  updateAccount,
} from "@/lib/server/clients/accounts/change-account";
import { listAccounts } from "@/lib/server/clients/accounts/find-accounts";
import { getAccount } from "@/lib/server/clients/accounts/get-account";
import { addClient } from "@/lib/server/clients/add-client";
import { addHousehold } from "@/lib/server/clients/add-household";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { listGoals } from "@/lib/server/clients/goals/list-goals";
import { getHoldings } from "@/lib/server/clients/holdings/assess-holdings";
import { saveAccountHoldings, saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { db } from "@/lib/server/platform/database/client";
import { everythingStored, setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../../support/desk";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

const cash = (value, costBasis) => [{ symbol: "Cash", description: "", value, costBasis }];
const goalOf = async (client) => ({ goalId: (await listGoals(owner, client)).goals[0].id });

test("an account holds dated holdings before any survey, and the newest count", async () => {
  const client = await addClient(owner, { name: "Sample Early" });
  const ira = await addAccount(owner, {
    ...(await goalOf(client)),
    number: "0042",
    type: "taxDeferred",
  });
  await saveAccountHoldings(owner, { ...ira, holdings: cash(700), asOf: "2020-02-29" });
  await saveAccountHoldings(owner, { ...ira, holdings: cash(613), asOf: "2020-03-31" });
  await saveAccountHoldings(owner, { ...ira, holdings: cash(690), asOf: "2020-01-31" });
  await expect(
    saveAccountHoldings(owner, { ...ira, holdings: [], asOf: "2999-01-01" }),
  ).rejects.toThrow("future");

  await saveAccountHoldings(owner, { ...ira, holdings: cash(613) });
  const { account, valuations } = await getAccount(owner, ira);
  expect(account).toMatchObject({ number: "0042", value: 613, asOf: new Date("2020-03-31") });
  expect(valuations.map(({ value }) => value)).toEqual([613, 700, 690]);
  const session = await finishedSession(owner, {}, client);
  expect((await getHoldings(owner, session)).holdings).toMatchObject([{ value: 613 }]);
  expect(await db().figures.findUnique({ where: { sessionId: session.sessionId } })).toMatchObject({
    heldLevel: 1,
  });
});

test("a goal's accounts are added up, and each is saved by itself", async () => {
  const session = await finishedSession(owner);
  await saveHoldings(owner, { ...session, holdings: cash(100, 90) });
  const roth = await addAccount(owner, { ...(await goalOf(session)), name: "Roth" });
  await saveAccountHoldings(owner, { ...roth, holdings: cash(50, 20) });
  expect((await getHoldings(owner, session)).holdings).toMatchObject([
    { value: 150, costBasis: 110 },
  ]);
  await saveAccountHoldings(owner, { ...roth, holdings: cash(50) });
  expect((await getHoldings(owner, session)).holdings).toMatchObject([{ costBasis: null }]);

  await expect(saveHoldings(owner, { ...session, holdings: [] })).rejects.toThrow(
    "several accounts",
  );
  await expect(
    saveAccountHoldings(owner, { ...roth, holdings: [], currency: "EUR" }),
  ).rejects.toThrow("in USD");
  await removeAccount(owner, roth);
  expect((await getHoldings(owner, session)).holdings).toMatchObject([{ value: 100 }]);
});

test("an owner is a partner, a number is used once, and an old tab changes nothing", async () => {
  const household = await addHousehold(owner, { partners: [{ name: "Ann" }, { name: "Bo" }] });
  const goal = await goalOf(household);
  const ann = await db().client.findFirst({
    where: { householdId: household.clientId, name: "Ann" },
  });
  const stranger = await addClient(owner, { name: "Cy" });
  const ira = await addAccount(owner, { ...goal, number: "Z-9", ownerId: ann.id });
  await expect(addAccount(owner, { ...goal, ownerId: stranger.clientId })).rejects.toThrow(
    "partner",
  );
  await expect(addAccount(owner, { ...goal, number: "Z-9" })).rejects.toThrow("already has");
  await updateAccount(owner, { ...ira, number: "Z-9", ownerId: ann.id, name: "IRA", version: 0 });
  await expect(updateAccount(owner, { ...ira, version: 0 })).rejects.toThrow("this account");
  await eraseClient(owner, { clientId: ann.id, name: "Ann" });
  expect(await everythingStored()).not.toContain("Z-9");
});

test("accounts are exported, erased, and out of another firm's reach", async () => {
  const session = await finishedSession(owner, {}, { name: "Sample Gone" });
  const goal = await goalOf(session);
  const account = await addAccount(owner, { ...goal, number: "77-Quill" });
  await saveAccountHoldings(owner, { ...account, holdings: cash(5), asOf: "2020-01-31" });
  await saveAccountHoldings(owner, { ...account, holdings: cash(6) });
  await approve(owner, reviewOf(session));

  const rival = await newFirm();
  for (const attempt of [
    addAccount,
    updateAccount,
    removeAccount,
    getAccount,
    saveAccountHoldings,
  ]) {
    await expect(attempt(rival, { ...goal, ...account, holdings: [] })).rejects.toMatchObject({
      code: "not_found",
    });
  }
  expect((await listAccounts(rival, { ...goal, page: 1 })).total).toBe(0);

  const { client } = JSON.parse(await (await exportRecord(owner, session)).text());
  expect(client.holdings).toMatchObject([{ value: 6, accountId: goal.goalId, currency: "USD" }]);
  expect(client.accounts[0].custodyAccounts).toMatchObject([
    { number: "77-Quill", valuations: [{ value: 6 }, { holdings: [{ value: 5 }] }] },
  ]);
  await eraseClient(owner, { ...session, name: "Sample Gone" });
  expect(await everythingStored()).not.toContain("77-Quill");
});
