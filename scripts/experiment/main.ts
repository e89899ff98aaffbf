import { accessSync, constants, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { LIMITS } from "@/lib/tasks/limits";
import { readOrExit, wholeNumber } from "../support/arguments";
import { loadHistory } from "../support/data";
import { seededRandom } from "../support/random";
import { syntheticMarket } from "../support/synthetic";
import { drawChart } from "./chart";
import { formatResults } from "./report";
import { assertEnoughHistory, runTrials } from "./trials";

const USAGE = "npm run experiment -- [FILE] [--draws N] [--answers MOST] [--seed N] [--chart SVG]";
const COUNTS = [0, 1, 2, 5, 10, 20, 50, 100, 200];
const WEEKS_A_YEAR = 52;

const { history, random, draws, counts, chart } = await readOrExit(USAGE, async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      draws: { type: "string", default: "300" },
      answers: { type: "string", default: "100" },
      seed: { type: "string", default: "1" },
      chart: { type: "string" },
    },
  });
  if (positionals.length > 1) throw new Error("Give at most one FILE.");
  // Checked now, since the draws take minutes.
  if (values.chart) accessSync(dirname(values.chart), constants.W_OK);
  const random = seededRandom(wholeNumber("seed", values.seed, 9999));
  const most = wholeNumber("answers", values.answers, LIMITS.answers);
  const history = positionals[0]
    ? await loadHistory(positionals[0])
    : syntheticMarket(random, 30, 20 * WEEKS_A_YEAR, 1 / WEEKS_A_YEAR);
  assertEnoughHistory(history);
  return {
    history,
    random,
    draws: wholeNumber("draws", values.draws, 100_000),
    counts: [...COUNTS.filter((count) => count < most), most],
    chart: values.chart,
  };
});

console.error(`Making ${draws} draws from ${history.assets.length} assets`);
const results = runTrials(history, random, draws, counts);
console.log(formatResults(results));
if (chart) writeFileSync(chart, drawChart(results));
