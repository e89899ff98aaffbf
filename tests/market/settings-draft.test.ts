import { defaultSettings } from "@/lib/market/settings";
import { SettingsDraft } from "@/lib/market/settings-draft";

/** Reads files with these columns, types into the form, and returns what the form opened with. */
function visit(draft, columns, type = () => {}, used = columns) {
  const offered = { name: "", settings: defaultSettings({ assets: used }) };
  const opened = draft.apply(offered, columns);
  const typed = structuredClone(opened);
  type(typed.settings, typed);
  draft.record(offered, typed, columns);
  return opened;
}

const TYPED = { name: "Core", fee: 0.002, expectedReturn: 0.07, min: 0.1, max: 0.8 };

test("typing outlasts a new file, whose defaults still arrive", () => {
  const draft = new SettingsDraft();
  visit(draft, ["US stocks", "Bonds", "REITs"], (settings, form) => {
    form.name = "Ours";
    Object.assign(settings.assets[0], TYPED);
    settings.cash.rate = 0.02;
    settings.classBounds = [{ assetClass: "stocks", min: 0, max: 0.9 }];
  });
  const { name, settings } = visit(draft, ["Gold", "US stocks", "S&P 500", "Bonds", "REITs"]);
  expect([name, settings.cash.rate]).toEqual(["Ours", 0.02]);
  expect(settings.assets[1]).toMatchObject({ ...TYPED, weightInClass: 0.5 });
  expect(settings.classBounds).toEqual([
    { assetClass: "commodities", min: 0, max: 0.05 },
    { assetClass: "stocks", min: 0, max: 0.9 },
  ]);
});

test("an asset that is left out of the files has its typing when it comes back", () => {
  const draft = new SettingsDraft();
  visit(draft, ["US stocks", "Bonds"], ({ assets }) => Object.assign(assets[0], TYPED));
  const without = visit(draft, ["Bonds"], ({ assets }) => (assets[0].fee = 0.001));
  expect(without.settings.assets).toHaveLength(1);
  expect(visit(draft, ["US stocks", "Bonds"]).settings.assets).toMatchObject([
    TYPED,
    { fee: 0.001 },
  ]);
});

test("assets that were left out or taken in on the form stay so", () => {
  const draft = new SettingsDraft();
  const [gold] = defaultSettings({ assets: ["Gold"] }).assets;
  const swap = (settings) => (settings.assets = [settings.assets[0], gold]);
  visit(draft, ["US stocks", "Bonds", "Gold"], swap, ["US stocks", "Bonds"]);
  const { settings } = visit(draft, ["US stocks", "Bonds", "Gold", "REITs"], undefined, [
    "US stocks",
    "Bonds",
    "REITs",
  ]);
  expect(settings.assets.map(({ column }) => column)).toEqual(["US stocks", "REITs", "Gold"]);
});
