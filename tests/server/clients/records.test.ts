import { override } from "@/lib/server/advice/review/approve";
import { exportRecord } from "@/lib/server/book/export-record";
import { eraseClient } from "@/lib/server/clients/erase-client";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { readTrail } from "@/lib/server/platform/audit/read-trail";
import { db } from "@/lib/server/platform/database/client";
import { hashToken } from "@/lib/server/platform/tokens";
import { everythingStored, setUpDatabase } from "../../support/database";
import { finishedSession, newFirm, reviewOf } from "../../support/desk";

setUpDatabase();

const PERSON = { name: "Sample Quillfeather", email: "quillfeather@example.com" };

test("a record exports whole, and erasure leaves nothing of the client but ids", async () => {
  const owner = await newFirm();
  const session = await finishedSession(owner, {}, PERSON);
  const holdings = [
    { symbol: "Cash", description: "Quillfeather's deposit", value: 5, asset: "Cash" },
  ];
  await saveHoldings(owner, { ...session, holdings });
  const weights = [{ asset: "Cash", weight: 1 }];
  await override(owner, { ...reviewOf(session), weights, reason: "Quillfeather asked" });

  const text = await (await exportRecord(owner, session)).text();
  const { client, sessions, auditTrail, scenarioSets } = JSON.parse(text);
  expect(client).toMatchObject({ ...PERSON, holdings: [{ value: 5 }] });
  expect(sessions[0].questions).toHaveLength(
    session.recommendation.findings.people[0].steps.length,
  );
  expect(sessions[0].recommendations.map(({ origin }) => origin)).toEqual(["survey", "override"]);
  expect(auditTrail.at(-1).action).toBe("record.exported");
  expect(scenarioSets).toEqual([session.recommendation.scenarioSet]);
  expect(text).not.toContain(hashToken(session.token));

  const erasure = { clientId: session.clientId, name: PERSON.name };
  await expect(eraseClient({ ...owner, role: "advisor" }, erasure)).rejects.toThrow("owner");
  await expect(eraseClient(owner, { ...erasure, name: "Sample" })).rejects.toThrow(
    "Nothing was erased",
  );
  expect(await everythingStored()).toMatch(/quillfeather/i);
  await eraseClient(owner, erasure);
  expect(await everythingStored()).not.toMatch(/quillfeather/i);
  expect(await db().question.count({ where: { firmId: owner.firmId } })).toBe(0);
  const { entries } = await readTrail(owner, {});
  expect(entries[0]).toMatchObject({ what: "Client erased", who: "Ada Advisor", clientName: null });
});

test("the trail pages through every entry of one firm, and the database refuses to change it", async () => {
  const owner = await newFirm();
  for (let k = 0; k < 3; k++) await finishedSession(owner);
  const first = await readTrail(owner, {});
  const second = await readTrail(owner, { before: first.older });
  expect(second.older).toBeUndefined();
  const where = { firmId: owner.firmId };
  const ids = new Set([...first.entries, ...second.entries].map(({ id }) => id));
  expect(ids.size).toBe(await db().auditEvent.count({ where }));
  await expect(db().auditEvent.deleteMany({ where })).rejects.toThrow("never change");
  await expect(db().auditEvent.updateMany({ where, data: { action: "a.b" } })).rejects.toThrow(
    "never change",
  );
});
