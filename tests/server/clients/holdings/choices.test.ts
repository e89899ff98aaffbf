import { holdingsSchema } from "@/lib/inputs/holdings";
import { getHoldings } from "@/lib/server/clients/holdings/assess-holdings";
import { saveHoldings } from "@/lib/server/clients/holdings/save-holdings";
import { getSession } from "@/lib/server/clients/sessions/get-session";
import { db } from "@/lib/server/platform/database/client";
import { setUpDatabase } from "../../../support/database";
import { newFirm, newSession } from "../../../support/desk";

setUpDatabase();

const BALANCED = { symbol: "VBIAX", description: "", value: 1000 };

async function desk() {
  const firm = await newFirm();
  const { sessionId } = await newSession(firm);
  const { assets } = (await getSession(firm, { sessionId })).scenarioSet;
  const first = (wanted) => assets.find(({ assetClass }) => assetClass === wanted).name;
  const save = async (...holdings) => {
    await saveHoldings(firm, holdingsSchema.parse({ sessionId, holdings }));
    const {
      holdings: [holding],
      risk,
    } = await getHoldings(firm, { sessionId });
    const classes = risk.classes.map(
      ({ assetClass, share }) => `${Math.round(100 * share)} ${assetClass}`,
    );
    return { holding, classes, note: risk.note };
  };
  const stored = () => db().symbolMapping.count({ where: { firmId: firm.firmId } });
  return { save, stored, stocks: first("stocks"), bonds: first("bonds") };
}

test("a bare ticker is counted by the table, and sending it back stores nothing", async () => {
  const { save, stored } = await desk();
  const { holding, classes, note } = await save(BALANCED);
  expect([holding.basis, classes, note]).toEqual(["table", ["60 stocks", "40 bonds"], null]);
  expect((await save(holding)).holding).toEqual(holding);
  expect((await save({ ...BALANCED, asset: holding.asset, kind: holding.kind })).holding).toEqual(
    holding,
  );
  expect(await stored()).toBe(0);
});

test("the firm's choice, whole or split, lasts until it is dropped, and is no other firm's", async () => {
  const { save, stored, stocks, bonds } = await desk();
  const { holding } = await save(BALANCED);
  expect((await save({ ...holding, asset: stocks })).classes).toEqual(["100 stocks"]);
  const parts = [
    { asset: stocks, share: 0.25 },
    { asset: bonds, share: 0.75 },
  ];
  await save({ ...BALANCED, parts });
  expect((await save(BALANCED)).classes).toEqual(["25 stocks", "75 bonds"]);
  expect((await (await desk()).save(BALANCED)).classes).toEqual(["60 stocks", "40 bonds"]);
  expect((await save({ ...BALANCED, asset: null })).note).toContain("VBIAX (100%) has no match");
  expect((await save({ ...BALANCED, parts: null })).holding.basis).toBe("table");
  expect(await stored()).toBe(0);
});

test("a suggestion is asked about until it is confirmed", async () => {
  const { save } = await desk();
  const unknown = { symbol: "ABCDX", description: "ACME CORE BD FD INST", value: 1000 };
  const { holding, classes, note } = await save(unknown);
  expect([holding.basis, classes]).toEqual(["name", ["100 bonds"]]);
  expect(note).toContain("not yet confirmed");
  expect((await save(holding)).holding.basis).toBe("name");
  await save({ ...unknown, isConfirmed: true });
  expect(await save({ ...unknown, description: "" })).toMatchObject({ classes, note: null });
});

test("shares that do not add up, or name no asset of the market, are refused", async () => {
  const { save, stored, stocks } = await desk();
  const sending = (asset, share) => save({ ...BALANCED, parts: [{ asset, share }] });
  await expect(sending(stocks, 0.9)).rejects.toThrow("must make 100%");
  await expect(sending("Tulips", 1)).rejects.toThrow('no asset "Tulips"');
  expect(await stored()).toBe(0);
});
