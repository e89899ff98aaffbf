import { worksheetOf } from "@/lib/market/assumptions/worksheet";
import { addMarket, previewMarket } from "@/lib/server/markets/add-market";
import { addMonths } from "@/lib/server/markets/add-months";
import { changeAssumptions } from "@/lib/server/markets/assumptions";
import { getMarket } from "@/lib/server/markets/get-market";
import { listVersions } from "@/lib/server/markets/list-versions";
import {
  addMarketData,
  changeMarketSettings,
  loadVersion,
  restoreVersion,
  reviseMarket,
} from "@/lib/server/markets/versions";
import { db } from "@/lib/server/platform/database/client";
import { FUNDS, invent, only } from "../../market/synthetic";
import { setUpDatabase } from "../../support/database";
import { newFirm } from "../../support/desk";

setUpDatabase();

const CONFLICT = { code: "conflict" };
const whole = invent(only("US stocks", "Bonds"), 6);

function filesOf({ assets, dates, returns }, from = 0, to = dates.length) {
  const rows = returns.map((row, k) => [dates[k], ...row]).slice(from, to);
  return [{ name: "returns.csv", bytes: Buffer.from([["Date", ...assets], ...rows].join("\n")) }];
}

let owner;
beforeAll(async () => {
  owner = await newFirm();
});

/** Five of the six years. `edited` is its settings with a change to its first asset. */
async function newMarket() {
  const { marketId } = await addMarket(owner, { name: "Ours", files: filesOf(whole, 0, 60) });
  const { settings } = await getMarket(owner, { marketId });
  const edited = (change) => ({
    marketId,
    settings: {
      ...settings,
      assets: settings.assets.with(0, { ...settings.assets[0], ...change }),
    },
  });
  return { marketId, edited };
}

test("an old tab gets a conflict, and a program that names no version does not", async () => {
  const { marketId, edited } = await newMarket();
  await changeMarketSettings(owner, { ...edited({ fee: 0.002 }), basedOn: 1 });
  for (const stale of [
    () => changeMarketSettings(owner, { ...edited({ max: 0.7 }), basedOn: 1 }),
    () => addMarketData(owner, { ...edited({}), files: filesOf(whole), basedOn: 1 }),
    () => restoreVersion(owner, { marketId, number: 1, basedOn: 1 }),
  ]) {
    await expect(stale()).rejects.toMatchObject(CONFLICT);
  }
  expect((await getMarket(owner, { marketId })).settings.assets[0].fee).toBe(0.002);
  expect((await changeMarketSettings(owner, edited({ max: 0.7 }))).version).toBe(3);
});

test("months that arrive while a save is worked out make it start again, or conflict", async () => {
  const { marketId } = await newMarket();
  const overtakenBy = (from, to) => {
    let months;
    return async () => {
      const read = await loadVersion(owner.firmId, marketId);
      await (months ??= addMonths(owner, { marketId, files: filesOf(whole, from, to) }));
      return read;
    };
  };
  expect((await reviseMarket(owner, { marketId }, overtakenBy(59, 66))).version).toBe(3);
  expect((await getMarket(owner, { marketId })).summary.periods).toBe(66);
  await expect(
    reviseMarket(owner, { marketId, basedOn: 3 }, overtakenBy(65, 72)),
  ).rejects.toMatchObject(CONFLICT);
  expect((await getMarket(owner, { marketId })).summary.periods).toBe(72);
});

test.each([[[0, 1]], [[1, 0]]])(
  "settings and months at once both last, in order %j",
  async (order) => {
    const { marketId, edited } = await newMarket();
    const saves = [
      () => addMonths(owner, { marketId, files: filesOf(whole, 59) }),
      () => changeMarketSettings(owner, edited({ fee: 0.002 })),
    ];
    await Promise.all(order.map((k) => saves[k]()));
    const { summary, settings } = await getMarket(owner, { marketId });
    expect([summary.periods, settings.assets[0].fee]).toEqual([72, 0.002]);
  },
);

test("the list says who changed what, and a restored version is an exact copy", async () => {
  const { marketId, edited } = await newMarket();
  await changeMarketSettings({ ...owner, via: "api" }, edited({ name: "Core", fee: 0.002 }));
  await addMonths(owner, { marketId, files: filesOf(whole, 59) });
  await restoreVersion(owner, { marketId, number: 1 });

  const { rows, total } = await listVersions(owner, { marketId, page: 1 });
  expect(total).toBe(4);
  expect(rows).toMatchObject([
    { number: 4, by: owner.name, restored: 1 },
    { changes: [expect.stringMatching(/Later returns were added up to Dec\w* 2005/)] },
    { byApi: true, changes: ["Renamed US stocks to Core", "Core, fee: 0.2% (was 0%)"] },
    { number: 1, byApi: false, restored: null },
  ]);
  expect((await listVersions(owner, { marketId, page: 3, pageSize: 1 })).rows).toEqual([rows[2]]);
  const stored = (number) =>
    db().marketVersion.findFirst({
      where: { marketId, number },
      omit: { id: true, number: true, createdAt: true },
    });
  expect(await stored(4)).toEqual(await stored(1));

  const stranger = await newFirm();
  for (const refused of [
    () => listVersions(stranger, { marketId, page: 1 }),
    () => restoreVersion(stranger, { marketId, number: 1 }),
    () => restoreVersion(owner, { marketId, number: 9 }),
  ]) {
    await expect(refused()).rejects.toMatchObject({ code: "not_found" });
  }
});

test("a renamed row of assumptions is the same asset, with its fee and its fund", async () => {
  const ref = { marketId: owner.standardId };
  const { settings } = await getMarket(owner, ref);
  const bought = { fee: 0.0007, fund: { symbol: "ZZQ", name: "Ours" } };
  const assets = settings.assets.with(0, { ...settings.assets[0], ...bought });
  await changeMarketSettings(owner, { ...ref, settings: { ...settings, assets } });

  const { summary, settings: saved } = await getMarket(owner, ref);
  const assumptions = structuredClone(worksheetOf({ ...summary, settings: saved }));
  Object.assign(assumptions.assets[0], { name: "Blue chips", return: 0.06 });
  await changeAssumptions(owner, { ...ref, assumptions, basedOn: 2 });
  expect((await getMarket(owner, ref)).settings.assets[0]).toMatchObject({
    name: "Blue chips",
    id: "US large companies",
    ...bought,
  });
  const [{ changes }] = (await listVersions(owner, { ...ref, page: 1 })).rows;
  expect(changes.slice(0, 2)).toEqual([
    "Renamed US large companies to Blue chips",
    "Blue chips, return: 6% (was 6.5%)",
  ]);
  await expect(changeAssumptions(owner, { ...ref, assumptions, basedOn: 2 })).rejects.toMatchObject(
    CONFLICT,
  );
});

test("a class that the returns contradict is asked about once, and a program is told", async () => {
  const files = filesOf(invent({ ...only("US stocks", "Bonds"), "Cash Kings": FUNDS["US small"] }));
  const asked = async (more) =>
    (await previewMarket(owner, { files, ...more })).understood.classDoubts;
  expect(await asked()).toMatchObject([{ column: "Cash Kings", named: "cash" }]);
  const { marketId, unclassified, notes } = await addMarket(owner, { name: "Doubt", files });
  expect(unclassified).toEqual(["Cash Kings"]);
  expect(notes.join()).toMatch(/"Cash Kings" is named like cash, but it swings.*counts as stocks/);
  expect((await getMarket(owner, { marketId })).settings.assets[2].assetClass).toBe("stocks");
  expect(await asked({ marketId })).toEqual([]);

  const told = await addMarket(owner, { name: "Told", files, classes: { "Cash Kings": "cash" } });
  expect(told.unclassified).toEqual([]);
});
