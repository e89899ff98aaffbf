import { Document, renderToBuffer } from "@react-pdf/renderer";
import type { ReactNode } from "react";
import { policyOf } from "@/lib/presentation/policy";
import { resultsOf, type Report } from "@/lib/presentation/report";
import { Appendix } from "./appendix";
import { loadFonts } from "./fonts";
import { PolicySheet } from "./policy";
import { Sheet } from "./sheet";
import { AdvicePage } from "./summary/advice-page";
import { DecisionPage } from "./summary/decision-page";
import { FITS } from "./summary/fit";

export interface Editions {
  /** The two pages alone. */
  short: Uint8Array<ArrayBuffer>;
  /** The same two pages, and the appendix. */
  full: Uint8Array<ArrayBuffer>;
  /** The investment policy statement. A reissue has none. */
  policy?: Uint8Array<ArrayBuffer>;
}

const PAGES = [AdvicePage, DecisionPage];

async function draw(
  report: Report,
  sheets: ReactNode,
  kind = "Investment recommendation",
): Promise<Uint8Array<ArrayBuffer>> {
  const pdf = await renderToBuffer(
    <Document
      title={`${kind} for ${report.clientName}`}
      author={report.firmName}
      creator="Ballast"
      language="en"
      creationDate={report.reissuedAt ?? report.approvedAt}
    >
      {sheets}
    </Document>,
  );
  return new Uint8Array(pdf);
}

async function drawPolicy(report: Report): Promise<Editions["policy"]> {
  if (report.rebalancingBand === undefined) return undefined;
  const policy = policyOf(report, resultsOf(report)[0], report.rebalancingBand);
  return draw(report, <PolicySheet {...{ report, policy }} />, "Investment policy statement");
}

/** Text cannot be measured before it is set, so a page that runs over is set again, more tightly. */
export async function render(report: Report): Promise<Editions> {
  await loadFonts();
  const results = resultsOf(report);
  let fits = PAGES.map(() => 0);
  const lengths = PAGES.map(() => 1);
  const summary = (): ReactNode[] =>
    PAGES.map((Content, k) => {
      const fit = FITS[fits[k]];
      const folio = (_: number, pages: number): string => {
        lengths[k] = pages;
        return `Page ${k + 1} of ${PAGES.length}`;
      };
      return (
        <Sheet key={k} {...{ report, folio }} scale={fit.scale}>
          <Content {...{ report, results, fit }} />
        </Sheet>
      );
    });

  for (;;) {
    const short = await draw(report, summary());
    const tighter = fits.map((fit, k) => Math.min(FITS.length - 1, fit + Number(lengths[k] > 1)));
    if (tighter.some((fit, k) => fit !== fits[k])) {
      fits = tighter;
      continue;
    }
    const appendix = <Appendix key="appendix" report={report} results={results} />;
    const full = await draw(report, [...summary(), appendix]);
    return { short, full, policy: await drawPolicy(report) };
  }
}
