import type { LevelChance } from "@/lib/advice/cautious-for-goal";
import { planChance } from "./plan";

/** For the advisor, where caution keeps a plan short. */
export function describeBolderRemedy({
  own,
  bolder,
}: Record<"own" | "bolder", LevelChance>): string {
  return `The plan's chance is ${planChance(own.chance)} at risk level ${own.level}. At level ${bolder.level}, which they can afford, it is ${planChance(bolder.chance)}. Ask whether they would rather take more risk, save more or spend less.`;
}
