import path from "node:path";
import { parseArgs } from "node:util";
import { builtInHistory, builtInSettings } from "@/lib/market/built-in";
import { buildScenarios } from "@/lib/market/scenarios";
import type { Market } from "@/lib/portfolio/market";
import { loadYearlyMarket } from "../support/data";
import { drawClients } from "./clients";
import { formatReports, measure, type Report } from "./report";
import { formCohort } from "./trial";

const BUILT_IN = "built-in";
const USAGE = `npm run simulate -- [${BUILT_IN} | FILE]… [--each CLIENTS] [--seed N] [--families]`;

function wholeNumber(name: string, text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new Error(`--${name} takes a whole number from 1 to 9999, not "${text}".`);
}

async function loadMarket(source: string): Promise<Market> {
  if (source !== BUILT_IN) return loadYearlyMarket(source);
  return buildScenarios(builtInHistory(), builtInSettings(), 12).market;
}

async function readArguments(): Promise<{
  markets: [string, Market][];
  each: number;
  seed: number;
  byFamily: boolean;
}> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      each: { type: "string", default: "6" },
      seed: { type: "string", default: "1" },
      families: { type: "boolean", default: false },
    },
  });
  const sources = positionals.length > 0 ? positionals : [BUILT_IN];
  return {
    each: wholeNumber("each", values.each),
    seed: wholeNumber("seed", values.seed),
    byFamily: values.families,
    markets: await Promise.all(
      sources.map(async (source): Promise<[string, Market]> => [source, await loadMarket(source)]),
    ),
  };
}

const { markets, each, seed, byFamily } = await readArguments().catch((error: Error) => {
  console.error(`${error.message}\nUsage: ${USAGE}`);
  process.exit(2);
});
const clients = drawClients(each, seed);
const reports = new Map<string, Report>();
for (const [source, market] of markets) {
  console.error(`Surveying ${clients.length} clients on ${source}`);
  reports.set(path.parse(source).name, measure(formCohort(market, {}, clients), seed, byFamily));
}
console.log(formatReports(reports));
if ([...reports.values()].some(({ consistent }) => consistent.overstated > 0)) process.exitCode = 1;
