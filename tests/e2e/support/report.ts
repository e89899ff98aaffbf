import { readFileSync } from "node:fs";
import { pdfText } from "../../support/pdf";

/** Downloads the report from a session's page, and returns its text. */
export async function downloadReport(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download the report" }).click(),
  ]);
  if (process.env.SCREENSHOTS) await download.saveAs(`${process.env.SCREENSHOTS}/${name}.pdf`);
  return pdfText(readFileSync(await download.path()));
}
