import { parse as parseCsv } from "csv-parse/sync";
import { evidenceSchema } from "@/lib/advice/evidence";
import { total } from "@/lib/risk/vector";
import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { exportTrades, listTrades } from "@/lib/server/advice/review/list-trades";
import { changesSinceReport } from "@/lib/server/advice/review/outdated";
import { exportRecord } from "@/lib/server/book/export-record";
import { addAccount, capGains, updateAccount } from "@/lib/server/clients/accounts/change-account";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { saveAccountHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { db, fromJson } from "@/lib/server/platform/database/client";
import { createApiKey } from "@/lib/server/firm/identity/api-keys";
import { serveApi } from "@/lib/server/web/api/serve";
import { everythingStored, setUpDatabase } from "../../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../../support/desk";
import { pdfText } from "../../../support/pdf";

setUpDatabase();

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

/** A session about 250,000. Each account holds one company, of which four fifths is gain. */
async function holding(...accounts) {
  const ids = await finishedSession(owner);
  const { goalId } = (await getSession(owner, ids)).session;
  const refs = [];
  for (const [name, type, value] of accounts) {
    const ref = await addAccount(owner, { goalId, name, type });
    const holdings = [{ symbol: "ACME", description: "", value, costBasis: value / 5 }];
    await saveAccountHoldings(owner, { ...ref, holdings });
    refs.push(ref);
  }
  return { ...ids, goalId, refs };
}

async function sign(ids) {
  const approval = await approve(owner, { ...reviewOf(ids), reason: "A reason" });
  const text = await pdfText(await (await makeReport(owner, approval)).arrayBuffer());
  return { ...approval, text: text.replace(/\s+/g, " ") };
}

async function call(method, path, input?) {
  const headers = { Authorization: `Bearer ${(await createApiKey(owner, { name: "CRM" })).key}` };
  const request = { method, headers, body: JSON.stringify(input) };
  return (await serveApi(new Request(`http://localhost/api/v1${path}`, request))).json();
}

const changes = async (ids) => changesSinceReport((await getSession(owner, ids)).session);

test("the trades add up by account in the list, the CSV and the report, under a cap", async () => {
  const ids = await holding(["IRA", "taxDeferred", 100_000], ["=Quill", "taxable", 120_000]);
  expect(await listTrades(owner, ids)).toMatchObject({
    gain: 96_000,
    newMoney: 30_000,
    custodyAccounts: [{ newMoney: 0 }, { title: "=Quill", newMoney: 30_000 }],
  });
  const cap = (gainsCap) => call("PUT", `/accounts/${ids.goalId}/gains-cap`, { gainsCap });
  expect((await cap(-1)).error.message).toContain("cannot be negative");
  expect(await cap(40_000)).toEqual({ gainsCap: 40_000 });
  const list = await call("GET", `/sessions/${ids.sessionId}/trades`);
  expect(list).toMatchObject({ gain: 40_000, undone: { unsold: [{ amount: 70_000 }] } });

  const rows = parseCsv(await (await exportTrades(owner, ids)).text(), { columns: true });
  for (const [name, newMoney] of Object.entries({ IRA: 0, "'=Quill": 30_000 })) {
    const its = rows.filter(({ Account }) => Account === name);
    const net = its.map(({ Action, Amount }) => (Action === "Buy" ? 1 : -1) * Amount);
    expect([total(net), Number(its[0]["New money in the account"])]).toEqual([newMoney, newMoney]);
  }

  const { approvalId, text } = await sign(ids);
  const [signed] = text.split("Buys and sells");
  expect(signed).toContain("sell $150,000 of ACME");
  expect(signed).toContain("This will need $30,000 of new money in =Quill.");
  expect(signed).toContain("$70,000 of ACME stays unsold");

  await expect(capGains(owner, { ...ids, before: { gainsCap: null } })).rejects.toThrow(
    "meanwhile",
  );
  await expect(capGains(await newFirm(), ids)).rejects.toMatchObject({ code: "not_found" });
  const { client } = JSON.parse(await (await exportRecord(owner, ids)).text());
  expect(client.accounts[0].gainsCap).toBe(40_000);
  expect(await changes(ids)).toEqual([]);
  await capGains(owner, { ...ids, gainsCap: null });
  expect(await changes(ids)).toEqual(["holdings"]);
  const { evidence } = await db().approval.findUniqueOrThrow({ where: { id: approvalId } });
  expect(fromJson(evidenceSchema, evidence).tradeList.trades).toEqual(list.trades);
  const { entries } = await readTrail(owner, { clientIds: [ids.clientId] });
  expect(entries.map(({ what }) => what)).toEqual(
    expect.arrayContaining(["Gains capped", "Gains uncapped"]),
  );
  await eraseClient(owner, { ...ids, name: "Sam Sample" });
  expect(await everythingStored()).not.toContain("Quill");
});

test("an IRA's report warns of no gain, and is out of date once its type is corrected", async () => {
  const ids = await holding(["Savings", "taxDeferred", 250_000]);
  const { text } = await sign(ids);
  expect(text).toContain("sell $250,000 of ACME");
  expect(text).not.toMatch(/would realize|tax bill|between your/);
  await updateAccount(owner, { ...ids.refs[0], name: "Savings", type: "taxDeferred" });
  expect(await changes(ids)).toEqual([]);
  await updateAccount(owner, { ...ids.refs[0], name: "Savings", type: "taxable" });
  expect(await changes(ids)).toEqual(["holdings"]);
  expect((await listTrades(owner, ids)).gain).toBe(200_000);
});
