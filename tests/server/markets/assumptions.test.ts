import { readFileSync } from "node:fs";
import { STANDARD_WORKSHEET } from "@/lib/market/assumptions/standard-table";
import { usualTerms } from "@/lib/server/clients/sessions/usual-terms";
import { createApiKey, keyHolder } from "@/lib/server/firm/identity/api-keys";
import { addMissingStandardMarkets } from "@/lib/server/markets/built-in";
import { listMarkets } from "@/lib/server/markets/list-markets";
import { addMarketData } from "@/lib/server/markets/versions";
import { restoreBackup } from "@/lib/server/platform/database/backup/restore";
import { serveApi } from "@/lib/server/web/api/serve";
import { FIXTURES } from "../../releases/support";
import { setUpDatabase } from "../../support/database";
import { freshFirm } from "../../support/desk";

setUpDatabase();

async function firmWithKey() {
  const owner = await freshFirm();
  const { key } = await createApiKey(owner, { name: "CRM" });
  const call = async (route, input?) => {
    const [method, path] = route.split(" ");
    const init = {
      method,
      headers: { Authorization: `Bearer ${key}` },
      body: JSON.stringify(input),
    };
    return (await serveApi(new Request(`http://localhost/api/v1${path}`, init))).json();
  };
  return { owner, call, at: `/markets/${owner.marketId}` };
}

test("the built-in market is edited through its settings or its table, by its own firm alone", async () => {
  const [{ owner, call, at }, other] = [await firmWithKey(), await firmWithKey()];
  const { settings, kind, assumptions } = await call(`GET ${at}`);
  expect({ kind, assumptions }).toEqual({ kind: "assumptions", assumptions: STANDARD_WORKSHEET });
  settings.cash.rate = 0.02;
  expect(await call(`PUT ${at}/settings`, { settings })).toMatchObject({ version: 2, notes: [] });
  expect((await call(`GET ${at}`)).assumptions.cashRate).toBe(0.02);

  const put = `PUT ${at}/assumptions`;
  expect((await call(put, { assumptions, basedOn: 1 })).error.code).toBe("conflict");
  expect((await other.call(put, { assumptions })).error.code).toBe("not_found");
  expect(await call(put, { assumptions, basedOn: 2 })).toMatchObject({ version: 3 });
  const dated = await call(`PUT ${at}/settings`, { settings: { ...settings, to: "2020-01-01" } });
  expect(dated.error.message).toContain("no dates");
  const files = [
    { name: "a.csv", bytes: readFileSync("tests/fixtures/markets/ok/three-assets-monthly.csv") },
  ];
  await expect(addMarketData(owner, { marketId: owner.marketId, files })).rejects.toThrow(
    "takes no files",
  );
});

test("a firm's own table is refused or repaired, and says when it is old", async () => {
  const { call } = await firmWithKey();
  const assumptions = structuredClone({
    ...STANDARD_WORKSHEET,
    source: "Ours",
    asOf: "2020-01-15",
    currency: "EUR",
  });
  assumptions.correlations[0][1] = assumptions.correlations[1][0] = -0.5;
  const input = { name: "In euros", assumptions };
  expect((await call("POST /markets/assumptions", input)).error.message).toContain(
    "cannot all hold",
  );
  const { notes } = await call("POST /markets/assumptions", { ...input, repair: true });
  expect(notes[0]).toContain("US large companies with US small companies: from -0.5 to");
  expect(notes.at(-1)).toContain("over a year ago");
  expect((await call("GET /markets")).data).toMatchObject([
    { builtIn: true },
    { kind: "assumptions", currency: "EUR", isOutdated: true, lastDate: "2020-01-15" },
  ]);
});

test("a firm of 0.2.0 gains the market once, after its own, which stay its default", async () => {
  const { key } = JSON.parse(readFileSync(`${FIXTURES}/0.2.0.json`, "utf8"));
  await restoreBackup(process.env.DATABASE_URL, `${FIXTURES}/0.2.0.backup`, { force: true });
  const owner = await keyHolder(key);
  const [before, terms] = [await listMarkets(owner), await usualTerms(owner)];
  await Promise.all([addMissingStandardMarkets(), addMissingStandardMarkets()]);
  expect(before[0]).toMatchObject({ builtIn: true, kind: "history" });
  expect(await listMarkets(owner)).toMatchObject([
    ...before,
    { builtIn: true, kind: "assumptions" },
  ]);
  expect(await usualTerms(owner)).toEqual(terms);
});
