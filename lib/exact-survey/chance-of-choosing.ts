/** The chance of a slip, however clear the comparison. */
const SLIP = 0.005;

/** The logistic curve is looked up, since each question needs it some hundred thousand times. */
const WIDEST_LEAD = 10;
const STEPS_A_NOISE = 32;
const CHANCES = Float64Array.from(
  { length: 2 * WIDEST_LEAD * STEPS_A_NOISE + 1 },
  (_, place) => SLIP + (1 - 2 * SLIP) / (1 + Math.exp(WIDEST_LEAD - place / STEPS_A_NOISE)),
);

/** The chance that a client picks the side which is worth `lead` more to them. */
export function chanceOfChoosing(lead: number, noise: number): number {
  const place = (lead / noise + WIDEST_LEAD) * STEPS_A_NOISE + 0.5;
  if (place <= 0) return SLIP;
  return place < CHANCES.length ? CHANCES[place | 0] : 1 - SLIP;
}
