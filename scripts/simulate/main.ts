import path from "node:path";
import { parseArgs } from "node:util";
import type { Market } from "@/lib/portfolio/market";
import { readOrExit, wholeNumber } from "../support/arguments";
import { builtInMarket, loadYearlyMarket } from "../support/data";
import { drawClients } from "./clients";
import { formatReports, measure, type Report } from "./report";
import { formCohort } from "./trial";

const MOST = 9999;
const BUILT_IN = "built-in";
const USAGE = `npm run simulate -- [${BUILT_IN} | FILE]… [--each CLIENTS] [--seed N] [--families]`;

async function loadMarket(source: string): Promise<Market> {
  return source === BUILT_IN ? builtInMarket() : loadYearlyMarket(source);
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
    each: wholeNumber("each", values.each, MOST),
    seed: wholeNumber("seed", values.seed, MOST),
    byFamily: values.families,
    markets: await Promise.all(
      sources.map(async (source): Promise<[string, Market]> => [source, await loadMarket(source)]),
    ),
  };
}

const { markets, each, seed, byFamily } = await readOrExit(USAGE, readArguments);
const clients = drawClients(each, seed);
const reports = new Map<string, Report>();
for (const [source, market] of markets) {
  console.error(`Surveying ${clients.length} clients on ${source}`);
  reports.set(path.parse(source).name, measure(formCohort(market, {}, clients), seed, byFamily));
}
console.log(formatReports(reports));
if ([...reports.values()].some(({ consistent }) => consistent.overstated > 0)) process.exitCode = 1;
