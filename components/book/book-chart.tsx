import type { ReactNode } from "react";
import { FITS, type Fit } from "@/lib/advice/book";
import { numeral } from "@/lib/locale/formats";
import { bookFinding, type Book } from "@/lib/presentation/book";
import { total } from "@/lib/risk/vector";

const FILLS: Record<Fit, string> = {
  riskier: "bg-stripes",
  in_line: "bg-accent",
  safer: "bg-[#d09a3c]",
  unknown: "border border-edge bg-paper",
};
const ALL_FITS = Object.keys(FITS) as Fit[];

/** Plain HTML, so that the dashboard loads no chart library. */
export function BookChart({ book }: { book: Book }): ReactNode {
  const bands = book.bands.map((band) => ({ ...band, size: total(Object.values(band.fits)) }));
  const largest = Math.max(1, ...bands.map(({ size }) => size));
  return (
    <figure className="relative min-w-0">
      <figcaption>
        <h2 className="font-semibold tracking-tight">{bookFinding(book)}</h2>
        <p className="mt-0.5 text-xs text-muted">Goals, by the risk level that you advise</p>
      </figcaption>
      <div aria-hidden className="mt-3 text-xs">
        {bands.map(({ name, fits, size }) => (
          <div key={name} className="flex items-center">
            <span className="w-22 shrink-0 text-muted">{name}</span>
            <div className="flex min-w-0 flex-1 items-center gap-2 border-l border-edge py-0.5 pr-12 pl-px">
              <div
                className="flex h-4 shrink-0 gap-px"
                style={{ width: `${(100 * size) / largest}%` }}
              >
                {ALL_FITS.filter((fit) => fits[fit] > 0).map((fit) => (
                  <div
                    key={fit}
                    title={`${FITS[fit]}: ${numeral(fits[fit])}`}
                    className={`min-w-px basis-0 ${FILLS[fit]}`}
                    style={{ flexGrow: fits[fit] }}
                  />
                ))}
              </div>
              <span className="whitespace-nowrap tabular-nums">{numeral(size)}</span>
            </div>
          </div>
        ))}
        <ul className="mt-3 flex flex-wrap gap-x-4 gap-y-1 text-muted">
          {ALL_FITS.filter((fit) => book.fits[fit] > 0).map((fit) => (
            <li key={fit} className="flex items-center gap-1.5">
              <span className={`size-3 ${FILLS[fit]}`} />
              {FITS[fit]}
            </li>
          ))}
        </ul>
      </div>
      <div className="sr-only">
        <table>
          <thead>
            <tr>
              {["Risk level", ...Object.values(FITS)].map((header) => (
                <th key={header} scope="col">
                  {header}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {bands.map(({ name, fits }) => (
              <tr key={name}>
                <th scope="row">{name}</th>
                {ALL_FITS.map((fit) => (
                  <td key={fit}>{numeral(fits[fit])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </figure>
  );
}
