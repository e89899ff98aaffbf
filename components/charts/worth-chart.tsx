"use client";

import type { ReactNode } from "react";
import { ACCENT, MUTED } from "@/lib/format/colours";
import { gain } from "@/lib/locale/formats";
import { impliedWorthTitle, type ValuedLottery } from "@/lib/presentation/implied-worth";
import { axis } from "./axis";
import { Chart } from "./chart";
import { curve } from "./series";

/** Each lottery's worth to the client against its average. */
export function WorthChart({
  lotteries,
  currency,
  pooled,
}: {
  lotteries: ValuedLottery[];
  currency: string;
  /** The lotteries are mixes that the profile valued, and not options that the client saw. */
  pooled: boolean;
}): ReactNode {
  const figure = (value: number): string => gain(value, currency);
  const worthName = pooled ? "Worth" : "Least worth";
  const groups = (pooled ? [true] : [true, false]).map((chosen) =>
    lotteries.filter((each) => each.chosen === chosen),
  );
  const [chosen, passedOver] = groups.map((group) =>
    group.map(({ average, worth }) => ({ x: average, y: worth })),
  );
  const averages = lotteries.map(({ average }) => average);
  const ends = [Math.min(0, ...averages), Math.max(0, ...averages)];
  return (
    <Chart
      type="scatter"
      title={impliedWorthTitle(lotteries, currency, pooled)}
      data={{
        datasets: [
          {
            label: pooled ? "A mix" : "Chosen",
            data: chosen,
            backgroundColor: ACCENT,
            pointRadius: 5,
          },
          ...(pooled
            ? []
            : [
                {
                  label: "Passed over",
                  data: passedOver,
                  borderColor: MUTED,
                  backgroundColor: "white",
                  pointRadius: 5,
                },
              ]),
          curve(
            "If risk did not matter",
            ends.map((end) => ({ x: end, y: end })),
            MUTED,
            true,
          ),
        ],
      }}
      options={{
        scales: {
          x: axis(`Average gain (${currency})`, figure),
          y: axis(`${worthName} to this client (${currency})`, figure),
        },
        plugins: {
          tooltip: {
            filter: ({ datasetIndex }) => datasetIndex < groups.length,
            callbacks: {
              label: ({ datasetIndex, dataIndex }) => {
                const { name, average, worth } = groups[datasetIndex][dataIndex];
                return `${name}: averages ${figure(average)}, worth ${pooled ? "about" : "at least"} ${figure(worth)}`;
              },
            },
          },
        },
      }}
      table={[
        [pooled ? "Mix" : "Gamble", "Average", worthName],
        ...lotteries.map(({ name, average, worth }) => [name, figure(average), figure(worth)]),
      ]}
    />
  );
}
