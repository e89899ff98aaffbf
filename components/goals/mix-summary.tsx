import type { ReactNode } from "react";
import { AllocationBar, AssetName } from "@/components/result/allocation";
import type { AllocationLine } from "@/lib/advice/allocation";
import { heldLines } from "@/lib/presentation/outlook";

const MOST_NAMED = 8;

/** A mix as a bar, with its largest shares named under it. */
export function MixSummary({ lines }: { lines: AllocationLine[] }): ReactNode {
  const held = heldLines(lines);
  const largest = [...held].sort((one, other) => other.amount - one.amount).slice(0, MOST_NAMED);
  return (
    <div className="space-y-2">
      <AllocationBar lines={lines} thin />
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-sm">
        {held
          .filter((line) => largest.includes(line))
          .map((line) => (
            <li key={line.asset}>
              <AssetName {...line} /> <span className="text-muted">{line.shareText}</span>
            </li>
          ))}
        {held.length > MOST_NAMED && (
          <li className="text-muted">and {held.length - MOST_NAMED} more</li>
        )}
      </ul>
    </div>
  );
}
