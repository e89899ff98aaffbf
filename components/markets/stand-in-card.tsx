import type { ReactNode } from "react";
import { Checkbox, Select } from "@/components/ui/field";
import { Card } from "@/components/ui/layout";
import { month } from "@/lib/locale/formats";
import type { StandIn } from "@/lib/market/funds/options";
import type { FundFacts } from "@/lib/reading/funds/read-funds";
import type { Upload } from "./use-upload";

/** Shown where the assets do not all start in one month. */
export function StandInCard({ upload, funds }: { upload: Upload; funds: FundFacts }): ReactNode {
  const { options, known, choose } = upload;
  const { standIns = funds.inForce.standIns } = options;
  const lenders = new Set(standIns.map(({ standIn }) => standIn));
  const borrowers = new Set(standIns.map(({ asset }) => asset));
  const olderThan = (first: string): FundFacts["series"] =>
    funds.series.filter(
      (other) => other.first.slice(0, 7) < first.slice(0, 7) && !borrowers.has(other.name),
    );
  const young = funds.series
    .filter(({ name, first }) => !lenders.has(name) && olderThan(first).length > 0)
    .sort((a, b) => b.first.localeCompare(a.first));
  if (young.length === 0) return null;

  function borrow(asset: string, standIn: string): void {
    // An index brought in a file of its own is seldom for sale, unlike a neighbouring column.
    const keep =
      standIns.find((each) => each.standIn === standIn)?.keep ??
      known.files.some(({ assets }) => assets.includes(asset) && assets.includes(standIn));
    const others = standIns.filter((each) => each.asset !== asset);
    choose({ standIns: standIn ? [...others, { asset, standIn, keep }] : others });
  }

  const keeping = (standIn: string, keep: boolean): StandIn[] =>
    standIns.map((each) => (each.standIn === standIn ? { ...each, keep } : each));

  return (
    <Card
      title="Young funds"
      lead="The youngest asset cuts everyone's history short. It can borrow its earlier years from a stand-in, such as the index that it tracks: add that file above. Clients' reports say so."
    >
      <div className="grid max-h-110 gap-x-3 gap-y-5 overflow-auto p-1 sm:grid-cols-2 lg:grid-cols-3">
        {young.map(({ name, first }) => {
          const given = standIns.find(({ asset }) => asset === name);
          return (
            <div key={name} className="min-w-0">
              <Select
                label={`Stand-in for ${name}`}
                hint={`Its own returns start in ${month(first)}.`}
                value={given?.standIn ?? ""}
                onChange={({ target }) => borrow(name, target.value)}
              >
                <option value="">None</option>
                {olderThan(first).map((other) => (
                  <option key={other.name} value={other.name}>
                    {other.name}, from {month(other.first)}
                  </option>
                ))}
              </Select>
              {given && (
                <Checkbox
                  label={`Clients may hold ${given.standIn} too`}
                  checked={given.keep ?? false}
                  onChange={({ target }) =>
                    choose({ standIns: keeping(given.standIn, target.checked) })
                  }
                />
              )}
            </div>
          );
        })}
      </div>
    </Card>
  );
}
