import { makeReport } from "@/lib/server/advice/reports/make-report";
import { approve } from "@/lib/server/advice/review/approve";
import { createApiKey } from "@/lib/server/firm/identity/api-keys";
import { db } from "@/lib/server/platform/database/client";
import { serveApi } from "@/lib/server/web/api/serve";
import { invent, only } from "../../market/synthetic";
import { setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, newSession, reviewOf } from "../../support/desk";
import { pdfText } from "../../support/pdf";

setUpDatabase();

let owner;
let key;
beforeAll(async () => {
  owner = await newFirm();
  ({ key } = await createApiKey(owner, { name: "CRM" }));
});

async function call(route, input?, files?) {
  const [method, path] = route.split(" ");
  const form = new FormData();
  form.set("input", JSON.stringify(input));
  files?.forEach((rows, k) => form.append("files", new File([rows.join("\n")], `${k}.csv`)));
  const headers = { Authorization: `Bearer ${key}` };
  const body = files ? form : JSON.stringify(input);
  const request = new Request(`http://localhost/api/v1${path}`, { method, headers, body });
  return (await serveApi(request)).json();
}

test("the built-in market is in dollars, and a session in pounds is warned", async () => {
  const { currency, settings } = await call(`GET /markets/${owner.marketId}`);
  expect(currency).toBe("USD");
  const warningsIn = async (code) =>
    (await call(`GET /sessions/${(await newSession(owner, { currency: code })).sessionId}`))
      .warnings;
  expect(await warningsIn("USD")).toEqual([]);
  expect(await warningsIn("GBP")).toEqual([expect.stringMatching(/in GBP.*measured in USD/)]);

  const relabelled = { settings: { ...settings, currency: "GBP" } };
  const { error } = await call(`PUT /markets/${owner.marketId}/settings`, relabelled);
  expect(error.message).toContain("would convert nothing");
});

test("a converted, lengthened market reaches the report, which outlasts a renaming", async () => {
  const { dates, returns } = invent(only("US stocks", "Bonds"), 6);
  const funds = dates.map((date, k) => [date, k < 48 ? "" : returns[k][0], ...returns[k]]);
  const rates = ["1999-12-31", ...dates].map((date, k) => [date, 1.5 + Math.sin(k / 5) / 10]);
  const { marketId } = await call(
    "POST /markets",
    {
      name: "First name",
      overrides: { files: [{}, { kind: "exchange-rates" }] },
      currency: "GBP",
      currencies: { Bonds: "USD" },
      rates: [{ quote: "USD per GBP" }],
      standIns: [{ asset: "World stocks", standIn: "Old index" }],
    },
    [
      ["Date,World stocks,Old index,Bonds", ...funds],
      ["Date,Rate", ...rates],
    ],
  );
  const session = await finishedSession(owner, {}, { marketId, currency: "GBP" });
  const approval = await approve(owner, reviewOf(session));

  expect(await call(`PUT /markets/${marketId}`, { name: "Second name" })).toMatchObject({
    name: "Second name",
    currency: "GBP",
    versions: [{ number: 1 }],
    provenance: {
      converted: [{ asset: "Bonds", from: "USD" }],
      borrowed: [{ asset: "World stocks", standIn: "Old index", until: "2003-12-31" }],
    },
  });
  expect((await call(`GET /sessions/${session.sessionId}`)).market.name).toBe("Second name");
  const text = await pdfText(await (await makeReport(owner, approval)).arrayBuffer());
  expect(text).toContain("First name");
  expect(text).not.toContain("Second name");
  expect(text).toContain("those of a stand-in, Old index");
  expect(text).toContain("converted from USD to GBP");

  const added = await call(`POST /markets/${marketId}/months`, { currencies: { Bonds: "GBP" } }, [
    ["Date,World stocks,Bonds", "2006-01-31,2%,-1%"],
  ]);
  expect(added.version).toBe(2);
  expect(added.notes[0]).toContain("1 new monthly return");
  expect((await call(`GET /markets/${marketId}`)).provenance.borrowed).toHaveLength(1);

  const events = await db().auditEvent.findMany({
    where: { firmId: owner.firmId, detail: { path: ["marketId"], equals: marketId } },
    orderBy: { createdAt: "asc" },
  });
  expect(events.filter(({ action }) => action.startsWith("market."))).toMatchObject([
    { action: "market.added", detail: { currency: "GBP", converted: 1, standIns: 1 } },
    { action: "market.renamed" },
    { action: "market.extended", detail: { version: 2 } },
  ]);
});
