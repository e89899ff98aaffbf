import { readFile } from "node:fs/promises";
import path from "node:path";
import { builtInHistory, builtInSettings } from "@/lib/market/built-in";
import type { History } from "@/lib/market/history";
import { readHistory } from "@/lib/market/read-history";
import { buildScenarios } from "@/lib/market/scenarios";
import { defaultSettings } from "@/lib/market/settings";
import type { Market } from "@/lib/portfolio/market";

const MONTHS_A_YEAR = 12;

/** Reads a file of prices or returns as the upload page does. */
export async function loadHistory(file: string): Promise<History> {
  const { history } = await readHistory([
    { name: path.basename(file), bytes: await readFile(file) },
  ]);
  return history;
}

/** The file's overlapping twelve-month returns, with no cash beside them. */
export async function loadYearlyMarket(file: string): Promise<Market> {
  const history = await loadHistory(file);
  return buildScenarios(history, { assets: defaultSettings(history).assets }, MONTHS_A_YEAR).market;
}

/** The market that ships with Ballast, over twelve months. */
export function builtInMarket(): Market {
  return buildScenarios(builtInHistory(), builtInSettings(), MONTHS_A_YEAR).market;
}
