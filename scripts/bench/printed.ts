import { exponential } from "@/lib/elicitation/attitudes";
import { allocate } from "@/lib/robust/allocate";
import { calibrate } from "@/lib/robust/calibrate";
import { allocateAsPrinted, calibrateAsPrinted } from "@/lib/robust/paper";
import { loadYearlyMarket } from "../support/data";
import { seededRandom } from "../support/random";
import { simulatedPreferences, syntheticMarket } from "../support/synthetic";
import { formatSeconds, medianSeconds, timed, type Benchmark } from "./benchmark";

/** Lets the JIT compiler finish, as it has in a server that has been up for a minute. */
const WARM_UP_RUNS = 100;

export const printedBenchmark: Benchmark = {
  name: "printed",
  fileName: "academic_7assets_monthly.csv",
  async run(file) {
    const random = seededRandom(1);
    const market = file ? await loadYearlyMarket(file) : syntheticMarket(random, 7, 368);
    const preferences = simulatedPreferences(random, market, exponential(4), 12);
    const fast = (): number =>
      allocate(market, {}, calibrate(preferences)).certaintyEquivalent / preferences.amount;
    for (let run = 0; run < WARM_UP_RUNS; run++) fast();

    const baselines = (["simplex", "ipm"] as const).map((algorithm) =>
      timed(() => {
        const calibration = calibrateAsPrinted(preferences, market.returns.length, algorithm);
        return -allocateAsPrinted(market, {}, calibration, { algorithm, breakTies: false }).risk;
      }),
    );
    const agrees = baselines.every(({ result }) => Math.abs(result - fast()) < 1e-7);
    const printed = Math.min(...baselines.map(({ seconds }) => seconds));
    const seconds = medianSeconds(fast, 21);
    return [
      {
        work: `Both programs, ${market.assets.length} assets × ${market.returns.length} scenarios, 12 answers`,
        measured: `${formatSeconds(seconds)} against ${formatSeconds(printed)} as printed: ${Math.round(printed / seconds)} times faster`,
        target: "100 times faster, with the same value",
        met: agrees && printed >= 100 * seconds,
      },
    ];
  },
};
