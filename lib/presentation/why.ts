import { apportion } from "@/lib/format/apportion";
import { listed, listedInFull } from "@/lib/format/lists";
import { percent } from "@/lib/locale/formats";
import { ASSET_CLASSES, type AssetClass } from "@/lib/market/settings";
import { total } from "@/lib/risk/vector";
import type { Explained } from "./cause";
import { riskReasons } from "./reason";

interface Part {
  /** "stocks (55%)" */
  words: string;
  isPlural: boolean;
}

function sentence(words: string): string {
  return `${words[0].toUpperCase()}${words.slice(1)}.`;
}

function partsOf({ weights, scenarioSet }: Explained): Partial<Record<AssetClass, Part>> {
  const held = scenarioSet.assets
    .map((asset, i) => ({ ...asset, weight: weights[i] }))
    .filter(({ weight }) => weight > 0);
  const byClass = ASSET_CLASSES.map((each) => held.filter(({ assetClass }) => assetClass === each));
  const hundredths = apportion(
    byClass.map((members) => total(members.map(({ weight }) => weight))),
    100,
  );
  const parts: Partial<Record<AssetClass, Part>> = {};
  ASSET_CLASSES.forEach((assetClass, k) => {
    const members = byClass[k];
    if (hundredths[k] === 0) return;
    let name: string = assetClass;
    if (assetClass === "commodities" && members.every((asset) => /gold/i.test(asset.name))) {
      name = "gold";
    } else if (assetClass === "property") {
      name = "real estate";
    } else if (assetClass === "other") {
      name = parts.stocks || parts.bonds ? "other investments" : "investments";
    }
    parts[assetClass] = { words: `${name} (${hundredths[k]}%)`, isPlural: name.endsWith("s") };
  });
  return parts;
}

/** What each class is there for: one sentence, and another for any that only spread the risk. */
function purposes(recommendation: Explained): string[] {
  const { stocks, bonds, cash, property, commodities, other } = partsOf(recommendation);
  const others = [other, property, commodities].filter((part) => part !== undefined);
  const growth = stocks ?? others.shift();
  const roles = [
    { part: growth, role: "for growth" },
    { part: bonds, role: growth ? "to steady the mix" : "to earn a little more than cash" },
    { part: cash, role: "to hold its value when markets fall" },
  ].flatMap(({ part, role }) => (part ? { ...part, role } : []));
  const clauses = roles.map(({ words, isPlural, role }, k) =>
    k === 0 ? `the ${words} ${isPlural ? "are" : "is"} there ${role}` : `the ${words} ${role}`,
  );
  const sentences = [listedInFull(clauses)];
  if (others.length > 0) {
    const isPlural = others.length > 1 || others[0].isPlural;
    const names = listedInFull(others.map(({ words }) => words));
    sentences.push(
      `the ${names} ${isPlural ? "spread the risk, since they do" : "spreads the risk, since it does"} not always move with the rest`,
    );
  }
  return sentences.map(sentence);
}

function keeping({ weights, scenarioSet }: Explained): string[] {
  const held = (scenarioSet.kept ?? [])
    .map((position, k, all) => ({ ...position, share: weights[weights.length - all.length + k] }))
    .filter(({ share }) => share > 0);
  if (held.length === 0) return [];
  const names = listed(held.map(({ symbol, share }) => `${symbol} (${percent(share, 0)})`));
  const risk = held.some(({ isCompany }) => isCompany)
    ? " The figures count the extra risk of a single company, which we estimate."
    : "";
  const standIns = held
    .filter(({ isStandIn }) => isStandIn)
    .map(({ symbol, asset }) => ` We count ${symbol} as part of ${asset}.`);
  return [
    `You keep ${names}, and the rest is built around ${held.length > 1 ? "them" : "that"}.${risk}${standIns.join("")}`,
  ];
}

/** A few sentences for the client: what each part is for, and last what set the risk. */
export function whyThisMix(recommendation: Explained): string[] {
  return [...purposes(recommendation), ...keeping(recommendation), ...riskReasons(recommendation)];
}
