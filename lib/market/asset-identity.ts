import type { MarketSettings } from "./settings";

type Asset = MarketSettings["assets"][number];

/** An asset of one version. Cash at a fixed rate has no id, and never changes its name. */
export interface Identified {
  name: string;
  id?: string;
}

/** An asset as a model, a bound or a mapping holds it: its name at the time, and its id. */
export interface AssetRef {
  asset: string;
  assetId?: string;
}

/** The column that it first came in, unless that was taken. */
export const idOf = ({ id, column }: Asset): string => id ?? column;

/**
 * Gives each asset the id that it had in earlier versions, which come newest first. It is known by
 * its column or, where new files head that differently, by its name, or by the id that it brings.
 */
export function withIds(settings: MarketSettings, earlier: MarketSettings[]): MarketSettings {
  const ids = new Map<Asset, string>();
  const taken = new Set<string>();
  const give = (asset: Asset, id?: string): void => {
    if (id === undefined || ids.has(asset) || taken.has(id)) return;
    ids.set(asset, id);
    taken.add(id);
  };
  for (const version of earlier) {
    for (const key of ["column", "name"] as const) {
      const known = new Map(version.assets.map((asset) => [asset[key], idOf(asset)]));
      for (const asset of settings.assets) give(asset, known.get(asset[key]));
    }
  }
  const used = new Set(earlier.flatMap(({ assets }) => assets.map(idOf)));
  for (const asset of settings.assets) if (used.has(idOf(asset))) give(asset, idOf(asset));
  for (const asset of settings.assets) {
    for (let k = 1; !ids.has(asset); k++)
      give(asset, k > 1 ? `${asset.column} (${k})` : asset.column);
  }
  const assets = settings.assets.map((asset) => {
    const { id: _sent, ...rest } = asset;
    const id = ids.get(asset);
    return id === asset.column ? rest : { ...rest, id };
  });
  return { ...settings, assets };
}

/** For storing. */
export function stamped<Ref extends AssetRef>(ref: Ref, assets: Identified[]): Ref {
  const assetId = assets.find(({ name }) => name === ref.asset)?.id;
  return assetId === undefined ? ref : { ...ref, assetId };
}

/** Under the name that the asset has among these. One that they lack keeps the name that it had. */
export function resolved<Ref extends AssetRef>(
  { assetId, ...ref }: Ref,
  assets: Identified[],
): Omit<Ref, "assetId"> {
  const name = assetId && assets.find(({ id }) => id === assetId)?.name;
  return name ? { ...ref, asset: name } : ref;
}

/** The names of one version's assets, as another version has them. */
export function renamed(names: string[], from: Identified[], to: Identified[]): string[] {
  return names.map((asset) => resolved(stamped<AssetRef>({ asset }, from), to).asset);
}

/** Those whose assets are among these, as they are to be stored for them. */
export function carriedTo<Ref extends AssetRef>(refs: Ref[], assets: Identified[]): Ref[] {
  return refs.flatMap((ref) => {
    const { asset } = resolved<AssetRef>(ref, assets);
    return assets.some(({ name }) => name === asset) ? [stamped({ ...ref, asset }, assets)] : [];
  });
}
