import { readFileSync } from "node:fs";
import { readHoldings } from "@/lib/server/clients/holdings/read-holdings";
import { addMarket, previewMarket } from "@/lib/server/markets/add-market";
import { forgetLayout, listLayouts, sampleFile } from "@/lib/server/markets/layouts";
import { db } from "@/lib/server/platform/database/client";
import { table } from "../../reading/support";
import { setUpDatabase } from "../../support/database";
import { newFirm, newSession } from "../../support/desk";

setUpDatabase();

test("a broker's columns are remembered for the firm alone, until it forgets them", async () => {
  const [owner, rival] = [await newFirm(), await newFirm()];
  const [ours, theirs] = [await newSession(owner), await newSession(rival)];
  const march = table("Sample Client / Papír;Darab;Összeg 03.31. / Tölgy;4;400,00");
  const june = table("Another client / Page 1 /  / Papír;Darab;Összeg 06.30. / Szil;2;90,00");
  await expect(readHoldings(owner, { ...ours, file: march })).rejects.toThrow("no positions");
  const sample = await sampleFile(owner, { kind: "positions", files: [march] });
  expect(sample).toMatchObject({ layoutId: undefined, sheets: [{ headerRow: 2 }] });

  const pick = (...columns) =>
    readHoldings(owner, { ...ours, file: march, overrides: { layout: { headerRow: 2, columns } } });
  await pick("description", "value");
  await pick("description", "quantity", "value");
  await expect(pick("value", "description")).rejects.toThrow("not an amount");
  const later = await readHoldings(owner, { ...ours, file: june });
  expect(later.holdings).toMatchObject([{ symbol: "Szil", value: 90 }]);
  expect(later.notes.join()).toContain("columns that your firm chose");
  expect(JSON.stringify(await listLayouts(owner))).not.toMatch(/Pap|Client/);

  const { layoutId } = await sampleFile(owner, { kind: "positions", files: [june] });
  await expect(readHoldings(rival, { ...theirs, file: june })).rejects.toThrow("no positions");
  await expect(forgetLayout(rival, { layoutId })).rejects.toMatchObject({ code: "not_found" });
  await forgetLayout(owner, { layoutId });
  await expect(readHoldings(owner, { ...ours, file: june })).rejects.toThrow("no positions");
  const trail = await db().auditEvent.findMany({
    where: { firmId: owner.firmId, action: { startsWith: "layout" } },
  });
  expect(trail.map(({ action }) => action).sort()).toEqual([
    "layout.forgotten",
    "layout.saved",
    "layout.saved",
  ]);
});

test("a market's columns are remembered once it is saved", async () => {
  const owner = await newFirm();
  const text = readFileSync("tests/fixtures/markets/ok/three-assets-monthly.csv", "utf8");
  const files = [table(text)];
  const overrides = { files: [{ layout: { headerRow: 1, columns: ["date", "price", "price"] } }] };
  const assets = async (input) =>
    (await previewMarket(owner, { files, ...input })).understood.files[0].assets.length;
  expect(await assets({ overrides })).toBe(2);
  expect(await assets({})).toBe(3);
  await addMarket(owner, { name: "Two of three", files, overrides });
  expect(await assets({})).toBe(2);
});
