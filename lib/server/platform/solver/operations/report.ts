import type { Report } from "@/lib/presentation/report";
import type { Editions } from "@/lib/report/render";

/** Imported on first use: most threads never make a report, and need not load its library. */
export async function renderReport(report: Report): Promise<Editions> {
  return (await import("@/lib/report/render")).render(report);
}

export async function unprintableWords(words: string[]): Promise<string[]> {
  const { isPrintable, loadFonts } = await import("@/lib/report/fonts");
  await loadFonts();
  return words.filter((word) => !isPrintable(word));
}
