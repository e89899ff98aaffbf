"use client";

import type { ReactNode } from "react";
import type { Settlement } from "@/lib/advice/recommendation";
import { ACCENT, MUTED } from "@/lib/format/colours";
import { gain } from "@/lib/locale/formats";
import { axis } from "./axis";
import { Chart } from "./chart";
import { curve, marker } from "./series";

interface TradeOffChartProps {
  settlement: Settlement;
  names: string[];
  currency: string;
}

export function TradeOffChart({ settlement, names, currency }: TradeOffChartProps): ReactNode {
  const figure = (value: number): string => gain(value, currency);
  const points = settlement.tradeOff.map(({ risks }) => ({ x: -risks[0], y: -risks[1] }));
  const [x, y] = settlement.criteria.map(({ risk }) => -risk);
  return (
    <Chart
      type="scatter"
      title={
        points.length > 1
          ? "Along this line, a mix that suits one partner better suits the other less"
          : "The partners want the same mix, so there is nothing to trade"
      }
      data={{
        datasets: [
          marker("The compromise", { x, y }, ACCENT),
          curve("The best mixes for the two", points, MUTED),
        ],
      }}
      options={{
        scales: {
          x: axis(`To ${names[0]}, like a sure gain of (${currency})`, figure),
          y: axis(`To ${names[1]}, like a sure gain of (${currency})`, figure),
        },
      }}
      table={[
        names.map((name) => `As welcome to ${name} as a sure gain of`),
        ...points.map((p) => [figure(p.x), figure(p.y)]),
      ]}
    />
  );
}
