"use client";

import type { ReactNode } from "react";
import type { Opinions } from "@/lib/advice/opinions";
import { ACCENT, assetColour, CONTRAST, INK, MUTED } from "@/lib/format/colours";
import { roundFigure } from "@/lib/format/money";
import { gain, money, percent } from "@/lib/locale/formats";
import type { FrontierPoint } from "@/lib/portfolio/frontier";
import type { Placed } from "@/lib/presentation/opinions";
import { axis } from "./axis";
import { Chart } from "./chart";
import { curve, marker, type Point } from "./series";

interface FrontierProps {
  opinions: Opinions;
  amount: number;
  currency: string;
  level: number;
}

const lossTitle = ({ level, currency }: FrontierProps): string =>
  `Average loss in the worst ${percent(level, 0)} (${currency})`;

/** Both frontiers, with the recommendation first among the `marked` mixes. */
export function FrontierChart(props: FrontierProps & { marked: Placed[] }): ReactNode {
  const { opinions, amount, currency, marked } = props;
  const at = ({ risk, mean }: FrontierPoint): Point => ({ x: amount * risk, y: amount * mean });
  const forgone = roundFigure(amount * (opinions.bestMean.mean - marked[0].mean));
  const lines = [
    ["Least bad loss (pessimistic)", opinions.pessimisticFrontier],
    ["Least swing (mean–variance)", opinions.meanVarianceFrontier],
  ] as const;
  const named = [
    ...marked.map((point) => [point.name, point] as const),
    ...lines.flatMap(([name, points]) => points.map((point) => [name, point] as const)),
  ];
  return (
    <Chart
      type="scatter"
      title={
        forgone > 0
          ? `For the same bad loss, the best allowed mix averages ${money(forgone, currency)} more`
          : "For the same bad loss, no allowed mix averages more than the recommendation"
      }
      data={{
        datasets: [
          ...marked.map((point, k) =>
            k === 0
              ? marker(point.name, at(point), ACCENT)
              : marker(
                  point.name,
                  at(point),
                  point.kind === "holdings" ? INK : CONTRAST,
                  point.kind === "holdings" ? "triangle" : "rectRot",
                ),
          ),
          ...lines.map(([name, points], k) =>
            curve(name, points.map(at), k ? MUTED : ACCENT, k > 0),
          ),
        ],
      }}
      options={{
        scales: {
          x: axis(lossTitle(props), (value) => money(value, currency)),
          y: axis(`Average gain (${currency})`, (value) => gain(value, currency)),
        },
      }}
      table={[
        ["Mix", lossTitle(props), "Average gain"],
        ...named.map(([name, point]) => [
          name,
          money(at(point).x, currency),
          gain(at(point).y, currency),
        ]),
      ]}
    />
  );
}

/** What the pessimistic frontier holds, from its safest mix to its boldest. */
export function FrontierWeightsChart(props: FrontierProps & { assets: string[] }): ReactNode {
  const { opinions, amount, currency, assets } = props;
  const frontier = opinions.pessimisticFrontier;
  const losses = frontier.map(({ risk }) => amount * risk);
  const [safest, boldest] = [frontier[0], frontier[frontier.length - 1]].map(
    ({ weights }) => assets[weights.indexOf(Math.max(...weights))],
  );
  const held = [...assets.keys()].filter((i) => frontier.some(({ weights }) => weights[i] > 1e-4));
  const share = (value: number): string => percent(value, 0);
  return (
    <Chart
      type="line"
      title={
        safest === boldest
          ? `The largest holding is ${safest}, at both ends of the pessimistic frontier`
          : `Along the pessimistic frontier, the lead passes from ${safest} to ${boldest}`
      }
      data={{
        datasets: held.map((i, k) => ({
          label: assets[i],
          data: frontier.map(({ weights }, step) => ({ x: losses[step], y: weights[i] })),
          backgroundColor: assetColour(assets, i),
          borderWidth: 0,
          pointRadius: 0,
          fill: k === 0 ? "origin" : "-1",
        })),
      }}
      options={{
        interaction: { mode: "index", intersect: false },
        scales: {
          x: {
            ...axis(lossTitle(props), (value) => money(value, currency)),
            min: losses[0],
            max: losses[losses.length - 1],
          },
          y: { ...axis("Share of the money", share), stacked: true, min: 0, max: 1 },
        },
        plugins: {
          tooltip: {
            callbacks: {
              title: ([{ dataIndex }]) => money(losses[dataIndex], currency),
              label: ({ dataset, parsed }) => `${dataset.label}: ${share(parsed.y ?? 0)}`,
            },
          },
        },
      }}
      table={[
        [lossTitle(props), ...held.map((i) => assets[i])],
        ...frontier.map(({ weights }, step) => [
          money(losses[step], currency),
          ...held.map((i) => share(weights[i])),
        ]),
      ]}
    />
  );
}
