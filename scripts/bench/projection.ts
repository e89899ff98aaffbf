import { builtInHistory } from "@/lib/market/built-in";
import { solveProblem } from "@/lib/tasks/solve-problem";
import { formatSeconds, medianSeconds, type Benchmark } from "./benchmark";

const account = (type: string, amount: number, costBasis?: number): object => ({
  type,
  amount,
  costBasis,
});
const TAXED = { tax: { income: 0.2, gains: 0.15 }, inflationRisk: { follows: [1, 0.3] } };

const CASES: Record<string, object> = {
  "one untaxed account": { amount: 1_400_000 },
  "three accounts, tax and varying inflation": {
    ...TAXED,
    accounts: [
      account("taxDeferred", 700_000),
      account("taxFree", 200_000),
      account("taxable", 500_000, 300_000),
    ],
  },
};

export const projectionBenchmark: Benchmark = {
  name: "projection",
  run() {
    const { assets, returns } = builtInHistory();
    return Object.entries(CASES).map(([name, fields]) => {
      const seconds = medianSeconds(() =>
        solveProblem({
          task: "projection",
          weights: [0.4, 0.6],
          years: 30,
          history: { assets, returns },
          flows: [{ monthly: -4500 }],
          inflation: 0.025,
          fee: 0.01,
          ...fields,
        }),
      );
      return {
        work: `10,000 paths over 30 years, ${name}`,
        measured: formatSeconds(seconds),
        target: "200 ms",
        met: seconds <= 0.2,
      };
    });
  },
};
