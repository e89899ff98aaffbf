import type { ReactNode } from "react";
import type { AllocationLine } from "@/lib/advice/allocation";
import { money } from "@/lib/locale/formats";
import { largestLines } from "@/lib/presentation/overview";

/** The largest parts of a mix, a line each. */
export function ShortAllocation({
  lines,
  currency,
  most,
}: {
  lines: AllocationLine[];
  currency: string;
  most: number;
}): ReactNode {
  return (
    <table className="w-full">
      <caption className="sr-only">The allocation</caption>
      <tbody>
        {largestLines(lines, most).map(({ asset, colour, shareText, amount }) => (
          <tr key={asset} className="not-last:*:pb-1.5">
            <th scope="row" title={asset} className="w-full max-w-0 truncate text-left font-normal">
              <span
                aria-hidden
                className="mr-2 inline-block size-2.5 rounded-xs"
                style={{ background: colour }}
              />
              {asset}
            </th>
            <td className="pl-2 text-right font-medium whitespace-nowrap">{shareText}</td>
            <td className="pl-3 text-right whitespace-nowrap text-muted">
              {money(amount, currency)}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
