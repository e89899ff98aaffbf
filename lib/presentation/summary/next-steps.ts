import { day } from "@/lib/locale/formats";
import type { Report } from "../report";
import { tradesStep } from "./trades-step";

export function nextSteps(report: Report): string[] {
  const { plan } = report;
  const fallsShort = plan && plan.prospects[0].chance < plan.terms.confidence;
  return [
    "Read page 1, and tell us if anything is wrong. If not, sign below.",
    ...(fallsShort ? ["Decide with us how to bring your goal within reach."] : []),
    tradesStep(report),
    `Review this with us by ${day(report.nextReviewOn)}, or sooner if your life changes.`,
  ];
}
