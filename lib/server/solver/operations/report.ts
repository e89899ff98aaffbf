import type { Report } from "@/lib/presentation/report";

/** Imported on first use: most threads never make a report, and need not load its library. */
export async function renderReport(report: Report): Promise<Uint8Array<ArrayBuffer>> {
  return (await import("@/lib/report/render")).render(report);
}
