import type { ReactNode } from "react";
import { money, percent } from "@/lib/locale/formats";
import { describeBadYear, leadingBadCase } from "@/lib/presentation/bad-year";
import type { ResultView } from "@/lib/presentation/result";
import { levelRange } from "@/lib/presentation/risk";
import { AllocationBar, AssetName } from "./allocation";
import { Track } from "./risk-scale";

/** The level, the mix, a bad year and one reason. It must fit a phone's first screen. */
export function Glance({ result }: { result: ResultView }): ReactNode {
  const { riskLevel, riskBand, comfort, classes, currency } = result;
  const { bad, horizonMonths } = leadingBadCase(result.badYear, { ...result, ...result.outlook });
  return (
    <section
      aria-label="At a glance"
      className="divide-y divide-line rounded-xl border border-line bg-white px-5 *:py-4 sm:px-7 sm:*:py-5"
    >
      <div>
        <h2 className="text-lg font-semibold tracking-tight">
          {riskBand}: risk level {riskLevel} of 100
        </h2>
        <Track level={riskLevel} range={comfort ?? undefined} />
        {comfort && (
          <p className="mt-1.5 flex items-center gap-2 text-sm text-muted">
            <span aria-hidden className="h-2.5 w-5 rounded-full bg-accent/30" />
            Your comfortable range is {levelRange(comfort)}
          </p>
        )}
      </div>
      <div>
        <AllocationBar lines={classes} thin />
        <table className="mt-2 w-full">
          <caption className="sr-only">The mix, by kind of investment</caption>
          <tbody>
            {classes.map((line) => (
              <tr key={line.asset} className="*:pt-1">
                <th scope="row" className="w-full text-left font-normal">
                  <AssetName {...line} />
                </th>
                <td className="text-right font-semibold whitespace-nowrap">
                  {line.share > 0 ? percent(line.share, 0) : "under 1%"}
                </td>
                <td className="pl-4 text-right whitespace-nowrap text-muted">
                  {money(line.amount, currency)}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div>
        <p className="font-semibold">{describeBadYear(bad, { ...result, horizonMonths })}</p>
        <p className="text-sm text-muted">
          An estimate, and worse is possible.
          {result.shared &&
            result.badYear !== null &&
            " It is rounded up, so that it gives away neither partner's limit."}
        </p>
      </div>
      <p className="leading-snug">{result.reason}</p>
    </section>
  );
}
