import { isSameParts, wholly } from "@/lib/advice/held/parts";
import type { Holding } from "@/lib/advice/holdings";
import type { ScenarioSet } from "@/lib/advice/recommendation";
import { BallastError } from "@/lib/errors";
import type { HeldInput } from "@/lib/inputs/holdings";
import { stamped } from "@/lib/market/asset-identity";
import type { Part } from "@/lib/market/fund-table/on-market";
import { total } from "@/lib/risk/vector";
import type { Actor } from "@/lib/server/platform/actor";
import { audit } from "@/lib/server/platform/audit/record";
import { toJson, type Transaction } from "@/lib/server/platform/database/client";
import { enqueue } from "@/lib/server/platform/jobs/enqueue";
import { loadMappings, mapPositions, symbolKey } from "./map-positions";

type Sent = HeldInput["holdings"][number];

export function checkAssets({ market }: ScenarioSet, holdings: Sent[]): void {
  const stranger = holdings
    .flatMap(({ asset, parts }) => [...wholly(asset ?? ""), ...(parts ?? [])])
    .find(({ asset }) => !market.assets.includes(asset));
  if (stranger) {
    throw new BallastError("invalid_input", `This market has no asset "${stranger.asset}".`);
  }
}

function tidied(parts: Part[]): Part[] {
  const whole = total(parts.map(({ share }) => share));
  return parts
    .filter(({ share }) => share > 0)
    .map(({ asset, share }) => ({ asset, share: share / whole }))
    .sort((a, b) => b.share - a.share);
}

/** Undefined where nothing is chosen, as when a program sends back the holdings that it was given. */
function partsChosen({ asset, parts, isConfirmed }: Sent, now: Holding): Part[] | undefined {
  if (parts && !isSameParts(tidied(parts), now.parts)) return tidied(parts);
  if (asset === null) return [];
  if (asset && (!parts || asset !== now.asset)) return wholly(asset);
  return isConfirmed ? now.parts : undefined;
}

/** Remembers, for the whole firm, each symbol whose assets or kind the advisor chose or changed. */
export async function rememberChoices(
  tx: Transaction,
  actor: Actor,
  set: ScenarioSet,
  holdings: Sent[],
): Promise<void> {
  const { firmId } = actor;
  const { marketId } = set.origin;
  const before = await mapPositions(tx, firmId, set, holdings);
  const known = await loadMappings(tx, firmId, set, holdings);
  const isDropped = ({ asset, parts }: Sent): boolean => parts === null && !asset;
  const dropped = holdings.filter(isDropped).map(({ symbol }) => symbolKey(symbol));
  const changed = holdings.flatMap((sent, i) => {
    const [now, symbol] = [before[i], symbolKey(sent.symbol)];
    const chosen = partsChosen(sent, now);
    // To call it a company is to say that the table has the wrong security.
    const isMistaken = sent.kind === "company" && (now.basis === "table" || now.basis === "name");
    const parts = chosen ?? (isMistaken ? [] : now.parts);
    const isSettled =
      !chosen || now.basis === "firm" || now.basis === "market" || parts.length === 0;
    const isSame =
      isSettled && isSameParts(parts, now.parts) && (sent.kind ?? now.kind) === now.kind;
    if (isSame || isDropped(sent)) return [];
    return {
      firmId,
      marketId,
      symbol,
      asset: parts[0]?.asset ?? "",
      parts: toJson(parts.map((part) => stamped(part, set.assets))),
      kind: sent.kind ?? known.get(symbol)?.kind ?? (parts.length > 1 ? "fund" : null),
    };
  });
  const symbols = [
    ...dropped.filter((each) => known.has(each)),
    ...changed.map(({ symbol }) => symbol),
  ];
  if (symbols.length === 0) return;
  await tx.symbolMapping.deleteMany({ where: { firmId, marketId, symbol: { in: symbols } } });
  await tx.symbolMapping.createMany({ data: changed, skipDuplicates: true });
  await audit(tx, actor, "symbols.mapped", { detail: { marketId, count: symbols.length } });
  await enqueue(tx, "refresh-drift", { firmId, symbols });
}
