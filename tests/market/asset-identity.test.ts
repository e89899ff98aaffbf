import { idOf, renamed, withIds } from "@/lib/market/asset-identity";
import { plainSettings } from "@/lib/market/settings";

/** From `{ column: name }`. */
function version(names, ...earlier) {
  const settings = plainSettings({ assets: Object.keys(names) });
  const assets = settings.assets.map((asset) => ({ ...asset, name: names[asset.column] }));
  return withIds({ ...settings, assets }, earlier);
}
const ids = ({ assets }) => assets.map(idOf);
const identifiedAssets = ({ assets }) => assets.map((asset) => ({ ...asset, id: idOf(asset) }));
const first = version({ A: "Stocks", B: "Bonds" });

test("an asset is its column, even where two swap their names", () => {
  const swapped = version({ A: "Bonds", B: "Stocks" }, first);
  expect(ids(swapped)).toEqual(["A", "B"]);
  expect(renamed(["Stocks", "Cash"], identifiedAssets(first), identifiedAssets(swapped))).toEqual([
    "Bonds",
    "Cash",
  ]);
});

test("it outlasts a new heading, then a new name, then a spell left out", () => {
  const second = version({ C: "Stocks", B: "Bonds" }, first);
  const third = version({ C: "Shares", B: "Bonds" }, second, first);
  const fourth = version({ B: "Bonds" }, third, second, first);
  expect(ids(version({ C: "Equities" }, fourth, third, second, first))).toEqual(["A"]);
});

test("no two assets share an id", () => {
  const second = version({ C: "Stocks" }, first);
  expect(ids(version({ A: "Gold", C: "Stocks" }, second, first))).toEqual(["A (2)", "A"]);
});
