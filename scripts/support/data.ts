import { readFile } from "node:fs/promises";
import path from "node:path";
import { builtInHistory } from "@/lib/market/built-in";
import type { History } from "@/lib/market/history";
import { readHistory } from "@/lib/reading/read-history";
import { buildScenarios, type Scenarios } from "@/lib/market/scenarios";
import { defaultSettings, plainSettings } from "@/lib/market/settings";
import type { Market } from "@/lib/portfolio/market";

const MONTHS_A_YEAR = 12;

/** Reads a file of prices or returns as the upload page does. */
export async function loadHistory(file: string): Promise<History> {
  const { history } = await readHistory([
    { name: path.basename(file), bytes: await readFile(file) },
  ]);
  return history;
}

/** The file's overlapping twelve-month returns as they happened, with no cash beside them. */
export async function loadYearlyMarket(file: string): Promise<Market> {
  const history = await loadHistory(file);
  return buildScenarios(history, { assets: plainSettings(history).assets }, MONTHS_A_YEAR).market;
}

/** The market that ships with Ballast over twelve months, on history's means as in 0.1.0. */
export function builtInMarket(): Market {
  const history = builtInHistory();
  return buildScenarios(history, plainSettings(history), MONTHS_A_YEAR).market;
}

/** Twelve-month scenarios and their constraints, as a new market gets them. */
export function defaultScenarios(history: History = builtInHistory()): Scenarios {
  return buildScenarios(history, defaultSettings(history), MONTHS_A_YEAR);
}
