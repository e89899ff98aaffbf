import { isKept } from "@/lib/advice/held/kept";
import type { Recommendation } from "@/lib/advice/recommendation";
import { listed } from "@/lib/format/lists";
import { percent } from "@/lib/locale/formats";
import { assetBounds } from "@/lib/portfolio/constraints";
import { total } from "@/lib/risk/vector";

const AT_LIMIT = 1e-6;

/** The bounds on assets and classes that the mix lies on. A cap that many share is named once. */
export function limitsReached({
  weights,
  findings,
  scenarioSet,
}: Pick<Recommendation, "weights" | "findings" | "scenarioSet">): string[] {
  const { market } = scenarioSet;
  const { constraints } = findings;
  const isAt = (value: number, limit = 0): boolean =>
    limit > 0 && limit < 1 && Math.abs(value - limit) < AT_LIMIT;
  const share = (limit = 0): string => percent(limit).replace(/[.,]0%/, "%");
  const names = new Map<string, string[]>();
  const reach = (limit: string, name: string): void => {
    names.set(limit, [...(names.get(limit) ?? []), name]);
  };
  market.assets.forEach((asset, i) => {
    if (isKept(scenarioSet, i)) return;
    const { lower, upper } = assetBounds(constraints, i);
    const isBarredForClient = upper === 0 && assetBounds(scenarioSet.constraints, i).upper > 0;
    if (isBarredForClient) reach("nothing", asset);
    else if (isAt(weights[i], lower)) reach(`at least ${share(lower)}`, asset);
    else if (isAt(weights[i], upper)) reach(`at most ${share(upper)}`, asset);
  });
  for (const { name, assets, min, max } of constraints.groups ?? []) {
    const held = total(assets.map((asset) => weights[market.assets.indexOf(asset)]));
    const subject = name?.toLowerCase().replace(/^property$/, "real estate") ?? listed(assets);
    if (isAt(held, min)) reach(`at least ${share(min)}`, subject);
    else if (isAt(held, max)) reach(`at most ${share(max)}`, subject);
  }
  return [...names].map(([limit, subjects]) => {
    if (subjects.length > 3) return `${limit} in each of ${subjects.length} investments`;
    const each = subjects.length > 1 && limit !== "nothing" ? "each of " : "";
    return `${limit} in ${each}${listed(subjects)}`;
  });
}
