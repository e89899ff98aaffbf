import { concernsOf } from "@/lib/presentation/concerns";
import { HIGHEST } from "@/lib/profile/risk-level";
import { findDateMisfit } from "@/lib/server/advice/plans/date-misfit";
import { namesIn, type Recommended } from "./find-reviewed";

/** Why approving this mix needs a reason. Empty where it needs none. */
export async function findConcerns(detail: Recommended): Promise<string[]> {
  const misfit = await findDateMisfit(detail);
  return concernsOf(detail.recommendation, namesIn(detail), misfit?.limit ?? HIGHEST);
}
