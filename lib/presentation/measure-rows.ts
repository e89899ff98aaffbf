import type { Measures } from "@/lib/risk/measures";

export interface MeasureRow {
  key: keyof Measures;
  name: string;
  explanation: string;
  value: number;
  /** A distance has no sign to show. Any other value is a gain or a loss. */
  isDistance: boolean;
}

/** The measures in the order to show them, each with its name and a line that explains it. */
export function measureRows(measures: Measures, level: number): MeasureRow[] {
  const share = `${Number((level * 100).toPrecision(6))}%`;
  const odds = Number(((1 - level) / level).toPrecision(3));
  const rows: [keyof Measures, string, string][] = [
    ["mean", "Mean", "The average over all scenarios."],
    ["quantile", "Value at risk", `The worst ${share} of scenarios end here or lower.`],
    [
      "interpolatedQuantile",
      "Value at risk, interpolated",
      "The same threshold, read between the two scenarios on either side of it.",
    ],
    [
      "harrellDavisQuantile",
      "Value at risk, Harrell–Davis",
      "The same threshold, smoothed over nearby scenarios so that no single one decides it.",
    ],
    [
      "cornishFisherQuantile",
      "Value at risk, Cornish–Fisher",
      "The same threshold, from a bell curve adjusted for skew and fat tails; unreliable when those are extreme.",
    ],
    ["tailMean", "Tail value at risk", `The average of the worst ${share} of scenarios.`],
    [
      "conditionalTailExpectation",
      "Conditional tail expectation",
      "The average of the scenarios that end strictly below the value at risk.",
    ],
    [
      "meanExcess",
      "Mean excess",
      "How far below the value at risk those scenarios end, on average.",
    ],
    [
      "stopLossPremium",
      "Stop-loss premium",
      "The break-even price of insurance that makes up any fall below the value at risk.",
    ],
    [
      "expectile",
      "Expectile",
      `The result at which expected gains above it are ${odds} times the expected shortfalls below it.`,
    ],
    [
      "generalisedQuantile",
      "Generalised quantile",
      "A threshold that, unlike value at risk, also heeds how far the scenarios lie from it.",
    ],
  ];
  return rows.map(([key, name, explanation]) => ({
    key,
    name,
    explanation,
    value: measures[key],
    isDistance: key === "meanExcess" || key === "stopLossPremium",
  }));
}
