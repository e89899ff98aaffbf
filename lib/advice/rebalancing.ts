/** In percentage points. A narrower band would be crossed in an ordinary week. */
const NARROWEST = 1;
/** A small class may not stray by more than this share of itself, which at five points is the 5/25 rule. */
const RELATIVE = 0.25;

/** The shares between which a class is left alone, in whole percents. */
export function rebalancingBand(target: number, widest: number): { low: number; high: number } {
  const points = Math.round(100 * target);
  const width = Math.max(NARROWEST, Math.round(Math.min(100 * widest, RELATIVE * points)));
  return { low: Math.max(0, points - width) / 100, high: Math.min(100, points + width) / 100 };
}
