import { BANDS } from "@/lib/profile/bands";

/** A mix's risk level, and the chance that the plan succeeds with it. */
export interface LevelChance {
  level: number;
  chance: number;
}

/** A smaller rise in the chance is no reason to take more risk. */
const WORTH_THE_RISK = 0.1;

/** Only a mix in the two cautious bands, whose plan falls short, can be too cautious for it. */
export function mayBeTooCautious({ level, chance }: LevelChance, aim: number): boolean {
  return level <= BANDS[1].top && chance < aim;
}

/**
 * Of the affordable mixes, the mildest that reaches the aim, or else the likeliest to. Null where
 * caution is not what keeps the plan short.
 */
export function bolderRemedy(
  own: LevelChance,
  affordable: LevelChance[],
  aim: number,
): LevelChance | null {
  if (!mayBeTooCautious(own, aim)) return null;
  const better = affordable.filter(
    ({ level, chance }) => level > own.level && chance - own.chance >= WORTH_THE_RISK - 1e-9,
  );
  const rank = ({ chance }: LevelChance): number => Math.min(chance, aim);
  return better.sort((a, b) => rank(b) - rank(a) || a.level - b.level).at(0) ?? null;
}
