import type { ReactNode } from "react";
import { AllocationBar, AssetName } from "@/components/result/allocation";
import type { SampleMix } from "@/lib/advice/market-preview";
import { count, percent } from "@/lib/locale/formats";
import { levelAndBand } from "@/lib/presentation/risk";
import { total } from "@/lib/risk/vector";

const MOST_LISTED = 10;

function Mix({ client, lines, level, mean, bad }: SampleMix): ReactNode {
  const held = lines.filter(({ share }) => share > 0).sort((a, b) => b.share - a.share);
  const rest = held.slice(MOST_LISTED);
  return (
    <section aria-label={`${client} client`} className="min-w-0 space-y-3 text-sm">
      <div>
        <h3 className="text-base font-semibold">{client} client</h3>
        <p className="text-muted">Risk level {levelAndBand(level)}</p>
      </div>
      <AllocationBar thin lines={lines.map((line) => ({ ...line, amount: 0 }))} />
      <p>
        {mean < 0 ? "Loses" : "Gains"} {percent(Math.abs(mean))} a year on average, and{" "}
        {bad < 0 ? "loses" : "gains"} {percent(Math.abs(bad))} in the worst 5 years in 100.
      </p>
      <ul className="divide-y divide-line">
        {held.slice(0, MOST_LISTED).map((line) => (
          <li key={line.asset} className="flex justify-between gap-3 py-1.5">
            <AssetName {...line} /> <span className="tabular-nums">{percent(line.share)}</span>
          </li>
        ))}
        {rest.length > 0 && (
          <li className="flex justify-between gap-3 py-1.5 text-muted">
            {count(rest.length, "smaller position")}{" "}
            <span className="tabular-nums">{percent(total(rest.map(({ share }) => share)))}</span>
          </li>
        )}
      </ul>
    </section>
  );
}

export function SampleMixes({ mixes }: { mixes: SampleMix[] }): ReactNode {
  return (
    <div className="grid gap-8 md:grid-cols-3">
      {mixes.map((mix) => (
        <Mix key={mix.client} {...mix} />
      ))}
    </div>
  );
}
